import type { JSX } from 'preact';
import { type Square, sameSquare, tilesOn } from '@/game/board';
import type { TypedBoard } from '@/game/board-text';
import type { Reading } from '@/game/reading';
import { BLANK, tileOf } from '@/game/rules';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { classes } from '../common/classes';
import { lookOfSquare } from './square-look';

interface Props {
  /** The last board that could be read, which stays in view while the text has a slip. */
  readonly reading: Reading | null;
  readonly typed: TypedBoard;
  /** The form already shows what is wrong with the text. */
  readonly isProblemShown: boolean;
}

function summaryOf({ board }: Reading): string {
  const tiles = tilesOn(board);
  const blanks = tiles.filter(({ letter }) => tileOf(letter) === BLANK).length;
  const withBlanks = blanks > 0 ? ` with ${countOf(blanks, 'blank')}` : '';
  return `Understood as ${board.length} × ${board.length}, ${countOf(tiles.length, 'tile')}${withBlanks}`;
}

function Squares({ reading }: { reading: Reading }): JSX.Element {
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
    <table class="board" aria-label="The board as understood" style={{ '--size': board.length }}>
      <tbody>
        {board.map((line, row) => (
          <tr key={row}>{[...line].map((_, col) => cell({ row, col }))}</tr>
        ))}
      </tbody>
    </table>
  );
}

/** A typed board as it was understood, with whatever was assumed or is in doubt. */
export function BoardPreview({ reading, typed, isProblemShown }: Props): JSX.Element {
  const warning = typed.ok ? typed.doubt : !isProblemShown && typed.problem;
  return (
    <div class="board-preview stack">
      <p class="size">{typed.ok && reading ? summaryOf(reading) : 'Not understood yet'}</p>
      <div class="stack" aria-live="polite">
        {warning && <Callout tone="warning">{warning.message}</Callout>}
        {typed.ok && typed.notes && <p class="muted hint">{typed.notes.join(' ')}</p>}
      </div>
      {reading && (
        <div class={classes(!typed.ok && 'stale')} aria-hidden={!typed.ok}>
          <Squares reading={reading} />
        </div>
      )}
    </div>
  );
}
