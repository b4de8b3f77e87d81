// The list beside an explored position. Its figures are fixed once it is made, and a turn that the player tries is put
// among them by how far it falls behind the first one, so that all share one scale.

import { isSameAction, scoreOf } from '@/game/move';
import type { Position } from '@/game/position';
import type { Rating } from '@/game/record';
import { countedLoss, NOISE } from '@/game/review';
import { chancePerPoint, ENDGAME_DEVIATION } from '@/game/win-chance';
import { pointsBehind } from '@/protocol/about-as-good';
import type { Advice, Suggestion } from '@/protocol/advice';
import type { ComparedTurn } from '@/protocol/comparison';
import type { TurnReview } from '@/protocol/turn-review';
import { type RankedList, type RankedMove, rankMoves, untriedMove } from '../ranking';

export interface ExploredList extends RankedList {
  /** Where there are more turns than are listed: the list is whole down to this place. */
  readonly wholeUntil?: number;
}

/** A turn, and the list's first turn as it fared in the same playouts. */
export interface Pair {
  readonly turn: ComparedTurn;
  readonly first: ComparedTurn;
}

export const wholeUntilOf = ({ hasMore, suggestions }: Advice): number | undefined =>
  hasMore ? suggestions.length : undefined;

/** The review's verdict stands: its best turn is first, and the turn made is behind by its loss. */
function withVerdict(
  position: Position,
  moves: readonly RankedMove[],
  { rating, best, played }: TurnReview,
): RankedMove[] {
  const isOne = (move: RankedMove, { action }: Suggestion): boolean => isSameAction(move.suggestion.action, action);
  const top = moves.find((move) => isOne(move, best))?.value ?? best.equity;
  const tried = (turn: Suggestion, value: number): RankedMove => ({
    ...untriedMove(turn, position),
    value,
    isUntried: false,
    exact: rating.exact,
  });
  const first = tried(best, top);
  const others = moves
    .filter((move) => !isOne(move, best) && !isOne(move, played))
    .map((move) => ({ ...move, value: Math.min(move.value, top) }));
  if (isOne(first, played)) return [first, ...others];
  // A rare word may beat the best everyday one. Any other turn with no loss is within the noise of the best.
  const leastBehind = rating.ranking === 'everyday' && played.rareWords.length > 0 ? Number.NEGATIVE_INFINITY : 0;
  const behind = rating.loss || Math.min(NOISE, Math.max(leastBehind, best.equity - played.equity));
  const own = { ...tried(played, top - behind), isAboutEqual: countedLoss(rating) === 0 && behind >= 0 };
  return [first, own, ...others].sort((a, b) => b.value - a.value);
}

export function exploredListOf(
  position: Position,
  advice: Advice,
  ranking: Rating['ranking'],
  review?: TurnReview,
): ExploredList {
  const { moves } = rankMoves(position, advice, ranking);
  const wholeUntil = wholeUntilOf(advice);
  if (ranking === 'score') {
    const list = { measure: 'score', isAnalysed: false, moves, wholeUntil } as const;
    return review
      ? withMoves(
          list,
          [review.best, review.played].map((turn) => untriedMove(turn, position)),
        )
      : list;
  }
  // Good words have the top score among their first three, whatever its value.
  const falling = ranking === 'everyday' ? moves.toSorted((a, b) => b.value - a.value) : moves;
  const listed = review ? withVerdict(position, falling, review) : falling;
  return { measure: 'value', isAnalysed: review !== undefined, moves: listed, wholeUntil };
}

/** A tried turn with its figures on the list's scale. */
export function triedMove(
  position: Position,
  { measure, moves: [top] }: RankedList,
  { turn, first }: Pair,
): RankedMove {
  const move = { ...untriedMove(turn, position), isUntried: false };
  if (measure === 'score' || measure === 'length') return move;
  if (measure === 'endgame' || measure === 'draws')
    return {
      ...move,
      value: turn.value,
      exact: turn.exact,
      chance: turn.winChance,
      draws: turn.draws,
      line: turn.line,
    };
  const behind = measure === 'chance' ? pointsBehind(turn, first) : first.value - turn.value;
  const deviation = Math.max(ENDGAME_DEVIATION, top.suggestion.prospect.deviation);
  const chance = top.chance === undefined ? undefined : top.chance - behind * chancePerPoint(top.chance, deviation);
  // Playouts vary, so only a clear gain puts a turn before the first.
  const isAboutEqual = !turn.exact && Math.abs(behind) < NOISE;
  return isAboutEqual && behind < 0
    ? { ...move, value: top.value, chance: top.chance, isAboutEqual }
    : { ...move, value: top.value - behind, chance, isAboutEqual };
}

function figureOf({ suggestion, value, chance }: RankedMove, { measure }: RankedList): number {
  if (measure === 'score') return scoreOf(suggestion.action);
  return measure === 'draws' ? (chance ?? 0) : value;
}

/** Each goes behind those that are as good. It takes the place of an estimate of the same turn, but of nothing else. */
export function withMoves<List extends RankedList>(list: List, added: readonly RankedMove[]): List {
  let { moves } = list;
  for (const move of added) {
    const index = moves.findIndex(({ key }) => key === move.key);
    if (index === 0 || (index > 0 && (!moves[index].isUntried || move.isUntried))) continue;
    const others = moves.filter(({ key }) => key !== move.key);
    const place = others.findIndex((other) => figureOf(other, list) < figureOf(move, list));
    moves = others.toSpliced(place < 0 ? others.length : place, 0, move);
  }
  return { ...list, moves };
}
