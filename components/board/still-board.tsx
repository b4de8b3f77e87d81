import type { JSX } from 'preact';
import { type PlacedTile, type Square, sameSquare } from '@/game/board';
import { classes } from '../common/classes';
import { type DrawnBoard, lookOfSquare } from './square-look';

interface Props {
  readonly reading: DrawnBoard;
  readonly label: string;
  /** A play to draw on it. */
  readonly preview?: readonly PlacedTile[];
  readonly highlighted?: readonly Square[];
}

/** A board that is only looked at. */
export function StillBoard({ reading, label, preview = [], highlighted = [] }: Props): JSX.Element {
  const { board, unsure = [] } = reading;
  const cell = (square: Square): JSX.Element => {
    const drawn = preview.find((tile) => sameSquare(tile, square));
    const { text, premium, className } = lookOfSquare(reading, square, drawn?.letter ?? board[square.row][square.col]);
    const [isUnsure, isHighlighted] = [unsure, highlighted].map((some) => some.some((one) => sameSquare(one, square)));
    return (
      <td
        key={square.col}
        data-premium={premium}
        class={classes(className, isUnsure && 'unsure', isHighlighted && 'highlighted', drawn && 'preview')}
      >
        {text}
      </td>
    );
  };
  return (
    <table class="board" data-rules={reading.rules} aria-label={label} style={{ '--size': board.length }}>
      <tbody>
        {board.map((line, row) => (
          <tr key={row}>{[...line].map((_, col) => cell({ row, col }))}</tr>
        ))}
      </tbody>
    </table>
  );
}
