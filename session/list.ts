import type { Position } from '@/game/position';
import { sortTiles } from '@/game/rules';
import type { AdviceQuery, MoveFilter, Ranking } from '@/protocol/advice';
import { rememberLast } from '@/utils/memo';
import { inScope } from '@/utils/scoped';
import type { AdviceAnswer, AdviceQuestion } from './answers';
import { boardKeyOf, type Situation, situationOf } from './situation';
import { isWatched, type ListChoices, type SessionState, settingsOf } from './state';

const MORE_AT_A_TIME = 25;

export type ListEvent =
  | { readonly type: 'adviceRequested' }
  | { readonly type: 'moreRowsRequested' }
  | { readonly type: 'filterChosen'; readonly filter: MoveFilter }
  | { readonly type: 'longestFirstChosen'; readonly isOn: boolean };

/** Unlike a position's key, it lasts while the page is changing. */
const turnKeyOf = (situation: Situation): string =>
  `${boardKeyOf(situation)} ${sortTiles(situation.reading?.rack ?? '')}`;

export function nextListChoices(state: SessionState, event: ListEvent): ListChoices {
  const { list } = state;
  const situation = situationOf(state);
  const { key, gameId } = situation;
  switch (event.type) {
    case 'adviceRequested':
      return { ...list, isRequested: { scope: key, value: true } };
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
  /** Stands for the position and the words. */
  readonly scope: string;
  readonly ranking: Ranking;
  readonly limit: number;
  readonly filter: MoveFilter;
  readonly filterCount: number;
  /** The best play comes from here, whatever the list shows. */
  readonly unfiltered?: AskedAdvice;
  /** There where a filter, the ranking by length or the hints' target narrows the list. */
  readonly narrowed?: AskedAdvice;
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
  const { list, preferences, answers, secondTry } = state;
  const situation = situationOf(state);
  const { key, gameId, standing } = situation;
  const { automatic, hints, hintTarget, suggestionCount, ranking: usualRanking } = settingsOf(state);
  const isWanted = preferences.stored && (automatic || inScope(list.isRequested, key)) && !standing.isOver;
  const position = isWanted ? situation.position : null;
  const scope = `${key} ${answers.round}`;
  const ranking = inScope(list.isByLength, gameId) && !hints ? 'length' : usualRanking;
  const limit = suggestionCount + (inScope(list.extraRows, key) ?? 0);
  const filter = inScope(list.filter, turnKeyOf(situation)) ?? {};
  const filterCount = hints ? 0 : Object.values(filter).filter(Boolean).length;
  const wanted: WantedList = { position, scope, ranking, limit, filter, filterCount };
  if (!position) return wanted;

  const wantsEveryday = hints && hintTarget === 'everyday' && !secondTry;
  const narrowing: AdviceQuery = { position, ranking, limit, filter: wantsEveryday ? { everydayOnly: true } : filter };
  const isNarrowed = wantsEveryday || filterCount > 0 || ranking === 'length';
  return {
    ...wanted,
    unfiltered: asked(state, 'advice', scope, { position, ranking: usualRanking, limit }),
    narrowed: isNarrowed ? asked(state, 'narrowedAdvice', scope, narrowing) : undefined,
  };
});

/** The player is waiting for a new position's suggestions. Whatever else it calls for would hold them up. */
export function awaitsSuggestions(state: SessionState): boolean {
  const { unfiltered, scope } = wantedListOf(state);
  if (!unfiltered || unfiltered.error !== undefined) return false;
  return isWatched(state) ? state.answers.paintedScope !== scope : !unfiltered.answer;
}
