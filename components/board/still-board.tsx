import type { JSX } from 'preact';
import { type Square, sameSquare } from '@/game/board';
import type { Reading } from '@/game/reading';
import { classes } from '../common/classes';
import { lookOfSquare } from './square-look';

/** A board that is only looked at. */
export function StillBoard({ reading, label }: { reading: Reading; label: string }): JSX.Element {
  const { board, unsure } = reading;
  const cell = (square: Square): JSX.Element => {
    const { text, premium, className } = lookOfSquare(reading, square, board[square.row][square.col]);
    const isUnsure = unsure.some((other) => sameSquare(other, square));
    return (
      <td key={square.col} data-premium={premium} class={classes(className, isUnsure && 'unsure')}>
        {text}
      </td>
    );
  };
  return (
    <table class="board" aria-label={label} style={{ '--size': board.length }}>
      <tbody>
        {board.map((line, row) => (
          <tr key={row}>{[...line].map((_, col) => cell({ row, col }))}</tr>
        ))}
      </tbody>
    </table>
  );
}
