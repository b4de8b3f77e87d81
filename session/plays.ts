import { formatAction } from '@/game/move';
import type { Position } from '@/game/position';
import type { Reading } from '@/game/reading';
import type { Analysis, Hunch, Suggestion } from '@/protocol/advice';
import type { NoticedAdvice } from '@/protocol/engine-client';
import type { ShownAdvice } from '@/protocol/remembered-game';
import type { Goal } from '@/protocol/settings';
import { rememberLast } from '@/utils/memo';
import { sum } from '@/utils/statistics';
import type { AdviceAnswer } from './answers';
import { meetsGoal } from './goal';
import { markingOf, settingsOf } from './help';
import { type WantedList, wantedListOf } from './list';
import { lookAheadOf } from './look-ahead';
import { turnChoicesOf } from './notes';
import { type RankedList, rankMoves, untriedMove } from './ranking';
import { type Row, rowsOf } from './rows';
import { situationOf } from './situation';
import type { SessionState } from './state';

/** Only the values of this many moves are stored. */
const MAX_VALUES = 25;

export interface ShownList extends RankedList {
  readonly rows: readonly Row[];
}

/** The suggestions for the position on screen, as the player has filtered and ranked them. */
export interface Plays extends Pick<WantedList, 'scope' | 'needsScores' | 'ranking' | 'filter' | 'filterCount'> {
  readonly advice: NoticedAdvice | undefined;
  /** Unfiltered. Its first move is the best play. */
  readonly ranked: RankedList | undefined;
  /** Undefined while the first search of this position runs. With hints on, it holds what they may lead to. */
  readonly list: ShownList | undefined;
  /** Changes whenever `list` answers another question. */
  readonly listKey: string;
  readonly isSearching: boolean;
  readonly hasMore: boolean;
  readonly error: string | undefined;
  readonly isLookingAhead: boolean;
  readonly lookAheadProgress: number;
  readonly lookAheadError: string | undefined;
  /** What look-ahead made of the opponent's last turn. */
  readonly hunches: readonly Hunch[];
  /** Look-ahead has another order, which is held back while the player is in the list. */
  readonly hasUpdate: boolean;
  readonly awaitsRequest: boolean;
}

const rank = (position: Position, reading: Reading | null, advice: AdviceAnswer, analysis?: Analysis): RankedList =>
  rankMoves(position, advice, advice.ranking, analysis, reading);
// A list that has not changed stays the same object, so that the views can tell when it does.
const rankUnfiltered = rememberLast(rank);
/** Filtered plays keep the figures that they have in the whole list, which look-ahead may have put on another scale. */
const rankNarrowed = rememberLast(
  (
    position: Position,
    reading: Reading | null,
    narrowed: AdviceAnswer,
    whole?: AdviceAnswer,
    analysis?: Analysis,
  ): RankedList => {
    const list = rank(position, reading, narrowed);
    if (!whole || !analysis || narrowed.ranking !== whole.ranking) return list;
    const listed = whole.suggestions.map(({ action }) => formatAction(action));
    const others = list.moves.filter(({ key }) => !listed.includes(key)).map(({ suggestion }) => suggestion);
    const all = rank(position, reading, { ...whole, suggestions: [...whole.suggestions, ...others] }, analysis);
    return { ...all, moves: all.moves.filter(({ key }) => list.moves.some((move) => move.key === key)) };
  },
);
const withRows = rememberLast(
  (
    position: Position,
    reading: Reading | null,
    list: RankedList,
    limit: number,
    goal: Goal | null,
    forGoal?: Suggestion,
  ): ShownList => {
    const isMet = list.moves.some(({ suggestion }) => meetsGoal(position, suggestion.action, goal));
    const moves = forGoal && !isMet ? [...list.moves, untriedMove(forGoal, position, reading)] : list.moves;
    return { ...list, moves, rows: rowsOf(position, { ...list, moves }, limit, goal) };
  },
);

export function playsOf(state: SessionState): Plays {
  const { position, unfiltered, narrowed, forGoal, limit, ...wanted } = wantedListOf(state);
  const { question, analysis, progress, error } = lookAheadOf(state);
  const hasUpdate = analysis !== undefined && state.answers.lookAhead?.isHeldBack === true;
  const advice = unfiltered?.answer;
  const { reading } = situationOf(state);
  const shownAnalysis = hasUpdate ? undefined : analysis;
  const ranked = position && advice ? rankUnfiltered(position, reading, advice, shownAnalysis) : undefined;
  const shown = narrowed ?? unfiltered;
  const source = narrowed
    ? position && narrowed.answer && rankNarrowed(position, reading, narrowed.answer, advice, shownAnalysis)
    : ranked;
  const { goal } = settingsOf(state);
  // The list waits for its goal's play, so that it is painted once.
  const awaitsGoal = forGoal?.isOpen === true && !forGoal.answer;
  const goalPlay = forGoal?.isOpen ? undefined : forGoal?.answer?.suggestions[0];
  const list =
    position && source && !awaitsGoal ? withRows(position, reading, source, limit, goal, goalPlay) : undefined;
  const shownCount = sum(list?.rows.map(({ folded }) => 1 + folded.length) ?? []);
  return {
    ...wanted,
    advice,
    ranked,
    list,
    listKey: shown?.answer?.key ?? wanted.scope,
    isSearching: awaitsGoal || (shown?.isOpen === true && !shown.answer),
    hasMore: shown?.answer?.hasMore === true || shownCount < (list?.moves.length ?? 0),
    error: unfiltered?.error ?? shown?.error ?? forGoal?.error,
    isLookingAhead: question !== undefined,
    lookAheadProgress: progress,
    lookAheadError: error,
    hunches: analysis?.hunches ?? [],
    hasUpdate,
    awaitsRequest: situationOf(state).position !== null && position === null && !wanted.needsScores,
  };
}

/** Whether the analysis would move any row of the list. */
export function changesOrder(state: SessionState, analysis: Analysis): boolean {
  const { position, unfiltered, limit } = wantedListOf(state);
  const advice = unfiltered?.answer;
  if (!position || !advice) return false;
  const orderOf = (list: RankedList): string => String(rowsOf(position, list, limit).map(({ key }) => key));
  const { reading } = situationOf(state);
  return orderOf(rank(position, reading, advice)) !== orderOf(rank(position, reading, advice, analysis));
}

/** Which move the panel gives as the best, so that following it is never called a miss. */
export function shownAdviceOf(state: SessionState): ShownAdvice | undefined {
  const { ranked, list } = playsOf(state);
  const { help, hints, hintTarget } = settingsOf(state);
  const ranking = markingOf(state);
  if (!ranked?.moves.length) return undefined;
  const [best] = ranked.moves;
  // Each of the good words is offered as good enough.
  if (ranking === 'everyday')
    return { ranking, firstMoves: (help === 'best' ? [best] : (list?.rows ?? [])).map(({ key }) => key) };
  // The first play of a filtered list, or the best everyday word, need not be the best play.
  const hinted = hints && hintTarget === 'best' ? turnChoicesOf(state).hinted : undefined;
  const tried = ranked.moves.filter(({ isUntried }) => !isUntried).slice(0, MAX_VALUES);
  const values = tried.map(({ key, value, exact }) => ({ move: key, value, exact }));
  return {
    ranking,
    firstMoves: [hinted ? formatAction(hinted) : best.key],
    analysis: ranked.isAnalysed ? { best: best.suggestion.action, bestEquity: best.value, values } : undefined,
  };
}
