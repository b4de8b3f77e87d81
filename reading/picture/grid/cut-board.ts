// Eleven rows cut out of a large board would pass for a small board, but for their premiums.

import type { Square } from '@/game/board';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { BOARD_SIZES, PREMIUMS } from '@/game/rules';
import { mean, range, sum } from '@/utils/statistics';
import { isPlain, type Prediction } from '../model/classify';
import { labelOf, squaresOf } from './square-cache';

const SMALL = Math.min(...BOARD_SIZES);
const SPARE_LINES = Math.max(...BOARD_SIZES) - SMALL;
const SQUARES = squaresOf({ top: 0, left: 0, rows: SMALL, cols: SMALL });
/** A pattern holds if this share of the labels follows it, and at least this many do. */
const [LEAST_SHARE_ALIKE, LEAST_ALIKE] = [0.85, 4];

/** Gives a square's label. It is empty for a plain square, and undefined for one that is covered or out of view. */
type LabelAt = (square: Square) => string | undefined;

/** Whether the labels in view are those that `expectedAt` gives, where it gives any. */
function follows(labelAt: LabelAt, expectedAt: LabelAt): boolean {
  const agreements = SQUARES.flatMap((square) => {
    const [label, expected] = [labelAt(square), expectedAt(square)];
    return label && expected !== undefined ? [Number(label === expected)] : [];
  });
  return sum(agreements) >= LEAST_ALIKE && mean(agreements) > LEAST_SHARE_ALIKE;
}

function isPartOfClassic(labelAt: LabelAt): boolean {
  return squaresOf({ top: 0, left: 0, rows: SPARE_LINES + 1, cols: SPARE_LINES + 1 }).some((corner) =>
    follows(labelAt, ({ row, col }) => PREMIUMS[WWF_LAYOUTS.classic[corner.row + row][corner.col + col]].label),
  );
}

/** Layouts are mirrored about their middle lines, so a cut one is mirrored about some other line. */
function isMirroredOffCentre(labelAt: LabelAt, axis: keyof Square): boolean {
  const isMirroredAbout = (line: number): boolean =>
    follows(labelAt, (square) =>
      square[axis] === line ? undefined : labelAt({ ...square, [axis]: 2 * line - square[axis] }),
    );
  const middle = SMALL >> 1;
  return !isMirroredAbout(middle) && range(SPARE_LINES + 1, middle - SPARE_LINES / 2).some(isMirroredAbout);
}

/** Takes the predictions for eleven rows of eleven squares. */
export function isCutFromLarge(predictions: readonly Prediction[]): boolean {
  const labels = predictions.map((one) => labelOf(one) ?? (isPlain(one) ? '' : undefined));
  const labelAt: LabelAt = ({ row, col }) => (col >= 0 && col < SMALL ? labels[row * SMALL + col] : undefined);
  return isPartOfClassic(labelAt) || isMirroredOffCentre(labelAt, 'row') || isMirroredOffCentre(labelAt, 'col');
}
