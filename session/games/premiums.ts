import type { Square } from '@/game/board';
import { type Reading, UNKNOWN_PREMIUM } from '@/game/reading';
import { EMPTY, layoutsMatching } from '@/game/rules';

function mirrorImages({ row, col }: Square, size: number): Square[] {
  const flips = (index: number): number[] => [index, size - 1 - index];
  const images = flips(row).flatMap((other) => flips(col).map((across) => ({ row: other, col: across })));
  return [...images, ...images.map((image) => ({ row: image.col, col: image.row }))];
}

/** A reader can only guess at a premium under a tile. The guess counts where a known layout or symmetry backs it. */
export function premiumsAtFirstSight({ board, premiums }: Reading): string[] {
  const isVisible = ({ row, col }: Square): boolean => board[row][col] === EMPTY;
  const layouts = layoutsMatching(board, premiums);
  const middle = board.length >> 1;
  const premiumAt = ({ row, col }: Square): string => {
    if (isVisible({ row, col })) return premiums[row][col];
    if (row === middle && col === middle) return '.';
    const mirrored = mirrorImages({ row, col }, board.length)
      .filter(isVisible)
      .map((image) => premiums[image.row][image.col]);
    const guesses = new Set(layouts.length > 0 ? layouts.map((layout) => layout[row][col]) : mirrored);
    const [guess] = guesses;
    return guesses.size === 1 && (layouts.length > 0 || guess === premiums[row][col]) ? guess : UNKNOWN_PREMIUM;
  };
  return board.map((line, row) => [...line].map((_, col) => premiumAt({ row, col })).join(''));
}

/** For code that needs a whole layout. It must not report a score that rests on one of these squares. */
export function withPlainUnknowns(premiums: readonly string[]): string[] {
  return premiums.map((row) => row.replaceAll(UNKNOWN_PREMIUM, '.'));
}
