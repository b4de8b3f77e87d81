import type { JSX } from 'preact';
import { tilesOn } from '@/game/board';
import type { TypedBoard } from '@/game/board-text';
import type { Reading } from '@/game/reading';
import { BLANK, tileOf } from '@/game/rules';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { classes } from '../common/classes';
import { StillBoard } from './still-board';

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

/** A typed board as it was understood, with whatever was assumed or is in doubt. */
export function BoardPreview({ reading, typed, isProblemShown }: Props): JSX.Element {
  const warning = typed.ok ? typed.doubt : !isProblemShown && typed.problem;
  return (
    <div class="board-preview stack">
      <p class="size">{typed.ok && reading ? summaryOf(reading) : 'Not understood yet'}</p>
      <div class="stack" aria-live="polite">
        {warning && <Callout tone="warning">{warning.message}</Callout>}
        {typed.ok && typed.notes.length > 0 && <p class="muted hint">{typed.notes.join(' ')}</p>}
      </div>
      {reading && (
        <div class={classes(!typed.ok && 'stale')} aria-hidden={!typed.ok}>
          <StillBoard reading={reading} label="The board as understood" />
        </div>
      )}
    </div>
  );
}
