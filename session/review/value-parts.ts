import { scoreOf } from '@/game/move';
import type { Position } from '@/game/position';
import { RACK_SIZE } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import type { Suggestion } from '@/protocol/advice';
import { sum } from '@/utils/statistics';

export const PART_NAMES = ['score', 'tiles', 'board', 'later'] as const;
export type PartName = (typeof PART_NAMES)[number];

/** What a turn's value is made of, in points. `later` is whatever the turns that follow add to the other three. */
export type ValueParts = Readonly<Record<PartName, number>>;

/** With so few tiles to come, the tiles kept, the board and who goes out cannot be valued apart. */
export const isNearTheEnd = (position: Position): boolean => bagSize(position) <= RACK_SIZE;

export function partsOfValue(position: Position, turn: Suggestion, value: number): ValueParts {
  const score = scoreOf(turn.action);
  const [tiles, board] = isNearTheEnd(position) ? [0, 0] : [turn.keptValue, turn.boardValue];
  return { score, tiles, board, later: value - score - tiles - board };
}

/** Whole numbers that add up to `total`, their sum as it is shown. Those nearest to a half take up the rounding. */
export function roundParts(parts: ValueParts, total: number): ValueParts {
  const rounded = { ...parts };
  for (const name of PART_NAMES) rounded[name] = Math.floor(parts[name]);
  const short = total - sum(Object.values(rounded));
  const byFraction = PART_NAMES.toSorted((a, b) => parts[b] - rounded[b] - (parts[a] - rounded[a]));
  for (const name of byFraction.slice(0, short)) rounded[name]++;
  return rounded;
}

export const partsBetween = (better: ValueParts, worse: ValueParts): ValueParts => ({
  score: better.score - worse.score,
  tiles: better.tiles - worse.tiles,
  board: better.board - worse.board,
  later: better.later - worse.later,
});
