import type { Square } from '@/game/board';
import type { Reading } from '@/game/reading';
import { BLANK, EMPTY, PREMIUMS, tileOf } from '@/game/rules';
import { classes } from '../common/classes';

/** A reading or a position. */
export type DrawnBoard = Pick<Reading, 'rules' | 'board' | 'premiums'> & Partial<Pick<Reading, 'unsure'>>;

/** How a square is drawn with `letter` on it, which need not be the letter that was read there. */
export function lookOfSquare({ board, premiums }: DrawnBoard, { row, col }: Square, letter: string) {
  if (letter !== EMPTY) {
    const className = classes('tile', tileOf(letter) === BLANK && 'blank');
    // A tile covers the premium's colour.
    return { text: letter.toUpperCase(), premium: undefined, className };
  }
  const premium = premiums[row]?.[col];
  const isPlainCentre = premium === '.' && row === col && row === board.length >> 1;
  return { text: PREMIUMS[premium]?.label ?? '?', premium, className: isPlainCentre ? 'centre' : '' };
}
