import { sameSquare } from '@/game/board';
import { type Action, type Move, tilesOf } from '@/game/move';
import type { Suggestion } from '@/protocol/advice';
import type { HotSquare } from '@/protocol/comparison';
import type { BoardMarks, HeatMark } from '../board/board-row';
import { formatShare } from './replies';

/** By level: the points that a square must add to the mean reply. The scale is fixed, so that two plays can be compared. */
const HEAT_LEVELS = [0.8, 2.5, 5, 10];

function heatMarksOf(heat: readonly HotSquare[]): HeatMark[] {
  return heat.flatMap(({ row, col, points, share }) => {
    const level = HEAT_LEVELS.filter((least) => points >= least).length;
    return level === 0 ? [] : [{ row, col, level, label: `in ${formatShare(share)} of replies` }];
  });
}

interface Drawn {
  readonly action: Action | undefined;
  readonly opened: Suggestion['openedSquares'];
  readonly other: Suggestion | undefined;
  readonly heat: readonly HotSquare[] | undefined;
  readonly reply: Move | null;
}

/** Beside the chosen turn the board shows one thing at a time: a reply, the heat of all replies, or the other turn. */
export function marksOf({ action, opened, other, heat, reply }: Drawn): BoardMarks {
  const marks = { preview: tilesOf(action), opened };
  if (reply) return { ...marks, reply: reply.tiles };
  if (heat) return { ...marks, heat: heatMarksOf(heat) };
  return {
    ...marks,
    other: tilesOf(other?.action).filter((tile) => !marks.preview.some((one) => sameSquare(one, tile))),
  };
}
