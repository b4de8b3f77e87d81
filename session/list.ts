import type { Position } from '@/game/position';
import type { AdviceQuery, MoveFilter, Ranking } from '@/protocol/advice';
import { rememberLast } from '@/utils/memo';
import { inScope } from '@/utils/scoped';
import type { AdviceAnswer, AdviceQuestion } from './answers';
import { isKeptClose, settingsOf } from './help';
import { situationOf, turnKeyOf } from './situation';
import { isWatched, type ListChoices, type SessionState } from './state';

const MORE_AT_A_TIME = 25;
/** Plays of one word share a line, most of all in an opening, so the full list asks for more than it shows. */
const PLAYS_A_LINE = 3;
/** A nudge has more words than it shows, for the player who wants another. */
const WORD_COUNTS = { good: 3, nudge: 8 };

export type ListEvent =
  | { readonly type: 'adviceRequested' }
  | { readonly type: 'fullListShown'; readonly isShown: boolean }
  | { readonly type: 'moreRowsRequested' }
  | { readonly type: 'filterChosen'; readonly filter: MoveFilter }
  | { readonly type: 'longestFirstChosen'; readonly isOn: boolean };

export function nextListChoices(state: SessionState, event: ListEvent): ListChoices {
  const { list } = state;
  const situation = situationOf(state);
  const { key, gameId } = situation;
  switch (event.type) {
    case 'adviceRequested':
      return { ...list, isRequested: { scope: key, value: true } };
    case 'fullListShown':
      return { ...list, isFullList: { scope: turnKeyOf(situation), value: event.isShown } };
    case 'moreRowsRequested':
      return { ...list, extraRows: { scope: key, value: (inScope(list.extraRows, key) ?? 0) + MORE_AT_A_TIME } };
    case 'filterChosen':
      // A filter that outlived its turn would hide the next turn's best plays.
      return { ...list, filter: { scope: turnKeyOf(situation), value: event.filter } };
    case 'longestFirstChosen':
      return { ...list, isByLength: { scope: gameId, value: event.isOn } };
  }
}

/** One question for advice, and how far it has come. */
export interface AskedAdvice {
  readonly question: AdviceQuestion;
  /** While `isOpen`, it may answer an earlier question about the same position. */
  readonly answer?: AdviceAnswer;
  readonly error?: string;
  readonly isOpen: boolean;
}

/** The list that the player wants now. */
export interface WantedList {
  /** Null where no list is wanted. */
  readonly position: Position | null;
  /** A game that is kept close has no list until its scores are known. */
  readonly needsScores: boolean;
  /** Stands for the position, the words and the kind of list. */
  readonly scope: string;
  readonly ranking: Ranking;
  readonly limit: number;
  readonly filter: MoveFilter;
  readonly filterCount: number;
  /** The best play comes from here, whatever the list shows. */
  readonly unfiltered?: AskedAdvice;
  /** There where a filter, the ranking by length or the hints' target narrows the list. */
  readonly narrowed?: AskedAdvice;
  /** The best play that meets the player's goal, which joins a list that is not narrowed. */
  readonly forGoal?: AskedAdvice;
}

function asked(
  { answers }: SessionState,
  kind: AdviceQuestion['kind'],
  scope: string,
  query: AdviceQuery,
): AskedAdvice {
  const key = JSON.stringify([kind, scope, query.ranking, query.limit, query.filter]);
  const error = answers.failures[key];
  const answer = error === undefined ? inScope(answers[kind], scope) : undefined;
  return { question: { kind, key, scope, query }, answer, error, isOpen: error === undefined && answer?.key !== key };
}

export const wantedListOf = rememberLast((state: SessionState): WantedList => {
  const { list, preferences, answers } = state;
  const situation = situationOf(state);
  const { key, gameId, standing, scorelessTurns } = situation;
  const { help, goal, automatic, hints, hintTarget, suggestionCount, ranking: listRanking } = settingsOf(state);
  const isFullList = help === 'best';
  const usualRanking = isFullList ? listRanking : isKeptClose(state) ? 'close' : 'everyday';
  const isWanted = preferences.stored && (automatic || inScope(list.isRequested, key)) && !standing.isOver;
  const needsScores = usualRanking === 'close' && situation.position !== null && !standing.scores;
  const position = isWanted && !needsScores ? situation.position : null;
  // Good words do not stay on show as a full list while that is searched, nor the other way round.
  const kind = `${isFullList || usualRanking} ${usualRanking === 'close' && standing.scores}`;
  const scope = `${key} ${answers.round} ${kind} ${scorelessTurns}`;
  const isAdjustable = isFullList && !hints;
  const ranking = isAdjustable && inScope(list.isByLength, gameId) ? 'length' : usualRanking;
  const limit = isFullList ? suggestionCount + (inScope(list.extraRows, key) ?? 0) : WORD_COUNTS[help];
  const filter = (isAdjustable && inScope(list.filter, turnKeyOf(situation))) || {};
  const filterCount = Object.values(filter).filter(Boolean).length;
  const wanted: WantedList = { position, needsScores, scope, ranking, limit, filter, filterCount };
  if (!position) return wanted;

  const wantsEveryday = isFullList && hints && hintTarget === 'everyday';
  const usual: AdviceQuery = {
    position,
    ranking: usualRanking,
    limit: isFullList ? PLAYS_A_LINE * limit : limit,
    scorelessTurns,
  };
  const narrowing: AdviceQuery = { ...usual, ranking, filter: wantsEveryday ? { everydayOnly: true } : filter };
  const isNarrowed = wantsEveryday || filterCount > 0 || ranking === 'length';
  return {
    ...wanted,
    unfiltered: asked(state, 'advice', scope, usual),
    narrowed: isNarrowed ? asked(state, 'narrowedAdvice', scope, narrowing) : undefined,
    forGoal: goal && !isNarrowed ? asked(state, 'goalAdvice', scope, { ...usual, limit: 1, filter: goal }) : undefined,
  };
});

/** The player is waiting for a new position's suggestions. Whatever else it calls for would hold them up. */
export function awaitsSuggestions(state: SessionState): boolean {
  const { unfiltered, scope } = wantedListOf(state);
  if (!unfiltered || unfiltered.error !== undefined) return false;
  return isWatched(state) ? state.answers.paintedScope !== scope : !unfiltered.answer;
}
