import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { emptyBoard } from '@/game/board';
import { parseBoardText } from '@/game/board-text';
import { parseRack } from '@/game/finder-input';
import type { Reading } from '@/game/reading';
import { BOARD_SIZES, defaultLayoutFor } from '@/game/rules';
import { Callout } from '../common/callout';
import { VERBATIM } from '../common/fields';

interface Props {
  /** What the form starts from. */
  readonly reading: Reading | null;
  onSubmit(reading: Reading): void;
  onCancel(): void;
}

export function BoardForm({ reading, onSubmit, onCancel }: Props): JSX.Element {
  const [boardText, setBoardText] = useState((reading?.board ?? emptyBoard(BOARD_SIZES[0])).join('\n'));
  const [rackText, setRackText] = useState(reading?.rack ?? '');
  const [error, setError] = useState<string>();
  const rows = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => rows.current?.focus(), []);

  const submit = (event: Event): void => {
    event.preventDefault();
    const typed = parseBoardText(boardText);
    const rack = parseRack(rackText);
    if (!typed.ok || !rack.ok) {
      setError([typed, rack].map((parsed) => (parsed.ok ? '' : parsed.problem.message)).join(' '));
      return;
    }
    const size = typed.board.length;
    onSubmit({
      board: typed.board,
      premiums: reading?.premiums.length === size ? reading.premiums : defaultLayoutFor(size),
      rack: rack.rack,
      assumedLayout: reading?.premiums.length !== size || reading.assumedLayout,
      pending: [],
      unsure: [],
      unsureRack: [],
    });
  };

  return (
    <form class="stack scrolls padded" aria-label="Type a board" onSubmit={submit}>
      <label class="field">
        Board: a dot for an empty square, a small letter for a played blank
        <textarea
          ref={rows}
          class="board-text"
          rows={BOARD_SIZES[0]}
          wrap="off"
          {...VERBATIM}
          value={boardText}
          onInput={(event) => setBoardText(event.currentTarget.value)}
        />
      </label>
      <div class="line">
        {BOARD_SIZES.map((size) => (
          <button key={size} type="button" class="button" onClick={() => setBoardText(emptyBoard(size).join('\n'))}>
            Empty {size} × {size}
          </button>
        ))}
      </div>
      <label class="field">
        Rack: type ? for a blank
        <input
          type="text"
          class="capitals"
          {...VERBATIM}
          value={rackText}
          onInput={(event) => setRackText(event.currentTarget.value)}
        />
      </label>
      <p class="muted">Or start empty, then click the small board and type each word in place.</p>
      <div role="alert">{error && <Callout tone="danger">{error}</Callout>}</div>
      <div class="line">
        <button type="submit" class="button primary">
          Use this board
        </button>
        <button type="button" class="button" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </form>
  );
}
