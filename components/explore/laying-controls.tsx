import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import type { Problem } from '@/game/problem';
import { rulesOf } from '@/game/rule-sets';
import { bagSize, mostTilesToSwap } from '@/game/unseen';
import { type Laying, type LayingEvent, waitsForLetter } from '@/session/explore/laying';
import { LetterPicker } from '../common/letter-picker';
import { onSingleClick } from '../common/single-click';
import { useBroughtIntoView } from '../common/use-brought-into-view';
import { describeScore } from './try-result';

interface Props {
  readonly position: Position;
  readonly laying: Laying;
  /** The turn as it stands, scored unless it has a problem. */
  readonly action: Action | null;
  readonly problem: Problem | undefined;
  send(event: LayingEvent): void;
  onTry(action: Action): void;
}

function describeLaying({ position, laying, action, problem }: Props): string {
  const { cursor, direction, held, swapped } = laying;
  if (problem) return problem.message;
  if (action) return describeScore(position, action);
  if (swapped) return 'Choose the tiles to swap.';
  if (held !== null) return 'Choose a square for that tile.';
  if (!cursor) return 'Choose a square to try a play, or drag tiles.';
  return `Type or choose tiles. Choose the square again to go ${direction === 'across' ? 'down' : 'across'}.`;
}

/** What the tiles on the board come to, and the ways to try them, a swap or a pass. */
export function LayingControls(props: Props): JSX.Element {
  const { position, laying, action, problem, send, onTry } = props;
  const picker = useRef<HTMLDivElement>(null);
  useBroughtIntoView(picker, waitsForLetter(laying));
  if (waitsForLetter(laying))
    return (
      <div ref={picker} class="blank-letter stack tight">
        <strong>The blank stands for</strong>
        <LetterPicker label="The blank stands for" onPick={(letter) => send({ type: 'typed', letter })} />
      </div>
    );
  const isBegun = laying.laid.length > 0 || laying.swapped !== null;
  const canSwap = mostTilesToSwap(rulesOf(position), bagSize(position)) > 0;
  return (
    <div class="laying-controls">
      <p class={problem ? 'warnings' : 'muted'} aria-live="polite">
        {describeLaying(props)}
      </p>
      {isBegun ? (
        <div key="begun" class="actions">
          <button type="button" class="button" onClick={() => send({ type: 'cleared' })}>
            Clear
          </button>
          <button
            type="button"
            class="button primary"
            aria-disabled={!action || problem !== undefined}
            onClick={() => action && !problem && onTry(action)}
          >
            Try it
          </button>
        </div>
      ) : (
        <div key="idle" class="actions">
          {canSwap && (
            <button type="button" class="button" onClick={onSingleClick(() => send({ type: 'swapBegun' }))}>
              Swap
            </button>
          )}
          <button type="button" class="button" onClick={onSingleClick(() => onTry({ kind: 'pass' }))}>
            Pass
          </button>
        </div>
      )}
    </div>
  );
}
