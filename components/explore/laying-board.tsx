import type { JSX } from 'preact';
import { useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import { sameSquare, step } from '@/game/board';
import type { Action } from '@/game/move';
import { turnProblem } from '@/game/placement';
import type { Position } from '@/game/position';
import { BLANK } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import { actionOf, type Laying, type LayingEvent, NOTHING_LAID, nextLaying } from '@/session/explore/laying';
import { ARROWS, BoardGrid, squareOfTarget } from '../board/board-grid';
import type { BoardMarks } from '../board/board-row';
import { usesOfSlots } from '../board/rack';
import { classes } from '../common/classes';
import { hasModifier } from '../common/keys';
import { TileFace } from '../common/tile';
import { nameOfTile } from '../common/wording';
import { LayingControls } from './laying-controls';
import { useTileDrag } from './use-tile-drag';

const CURSOR = 'td[tabindex="0"]';

interface Props {
  readonly position: Position;
  /** These give way while the player is laying tiles. */
  readonly marks: BoardMarks;
  /** What each kind of mark stands for. */
  readonly legend: Readonly<Partial<Record<keyof BoardMarks, string>>>;
  /** These stay, since they are there to help with that. */
  readonly hintMarks?: BoardMarks;
  /** The rack tiles to mark: a small letter is a blank that stands for that letter. */
  readonly used: string;
  /** Whatever is laid goes back to the rack when this changes. */
  readonly shownKey: string | undefined;
  onTry(action: Action): void;
}

/** The position, with a rack whose tiles can be typed, tapped or dragged onto the board. */
export function LayingBoard({ position, marks, legend, hintMarks, used, shownKey, onTry }: Props): JSX.Element {
  const { board, rack, rules } = position;
  const area = useRef<HTMLDivElement>(null);
  const grid = useRef<HTMLTableElement>(null);
  const [laying, send] = useReducer(
    (before: Laying, event: LayingEvent) => nextLaying(position, before, event),
    NOTHING_LAID,
  );
  const { cursor, direction, laid, held, swapped } = laying;
  useLayoutEffect(() => send({ type: 'cleared' }), [shownKey]);
  const focusQuietly = (selector: string): void =>
    area.current?.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
  useLayoutEffect(() => {
    if (grid.current?.matches(':focus-within') && cursor) focusQuietly(CURSOR);
  }, [cursor]);

  // In the panel the list of replies is far below the board.
  useLayoutEffect(() => {
    if (marks.reply) grid.current?.scrollIntoView({ block: 'nearest' });
  }, [marks.reply]);

  const { dragged, handlers, isTap } = useTileDrag({
    area,
    grid,
    slotAt(target): number | undefined {
      const [square, slot] = [squareOfTarget(target), target.closest<HTMLElement>('[data-slot]')?.dataset.slot];
      return slot ? Number(slot) : laid.find((tile) => square && sameSquare(tile, square))?.slot;
    },
    onDrop: (slot, square) => send({ type: 'dropped', slot, square }),
  });

  const unscored = actionOf(position, laying);
  const problem = unscored ? turnProblem(position, unscored) : undefined;
  const action =
    unscored?.kind === 'play' && !problem
      ? { ...unscored, score: scorePlay(position, unscored.tiles).score }
      : unscored;
  const tryTurn = (turn: Action): void => {
    send({ type: 'cleared' });
    if (!grid.current?.matches(':focus-within')) focusQuietly(CURSOR);
    onTry(turn);
  };

  // The control that was used gives way to others, so the keyboard goes on from the rack or the board.
  const sendFromControl = (event: LayingEvent): void => {
    send(event);
    focusQuietly(event.type === 'swapBegun' ? '[data-slot]' : CURSOR);
  };

  const centre = { row: board.length >> 1, col: board.length >> 1 };
  const onBoardKey = (event: KeyboardEvent): void => {
    const { key } = event;
    const here = cursor ?? squareOfTarget(event.target) ?? centre;
    if (hasModifier(event)) return;
    // The square that has the focus is where typing begins.
    if (!cursor && /^[a-z? ]$/i.test(key) && !swapped) send({ type: 'cursorMoved', square: here });
    if (key in ARROWS) send({ type: 'cursorMoved', square: step(here, ...ARROWS[key]) });
    else if (key === ' ') send({ type: 'turned' });
    else if (key === 'Enter' && action && !problem) tryTurn(action);
    else if (key === 'Enter' && !action) send({ type: 'squareTapped', square: here });
    else return;
    event.preventDefault();
  };
  const isBegun = cursor !== null || laid.length > 0 || held !== null || swapped !== null;
  const onKey = (event: KeyboardEvent): void => {
    const { key } = event;
    if (hasModifier(event) || event.defaultPrevented) return;
    if (/^[a-z?]$/i.test(key)) send({ type: 'typed', letter: key.toUpperCase() });
    else if (key === 'Backspace' || key === 'Delete') send({ type: 'erased' });
    else if (key === 'Escape' && isBegun) send({ type: 'cleared' });
    else return;
    event.preventDefault();
  };

  const arrow = cursor ? [{ ...cursor, letter: direction === 'across' ? '→' : '↓' }] : [];
  const uses = usesOfSlots(rack, isBegun && !hintMarks ? '' : used);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys and drags of the board and the rack.
    <div ref={area} class="explored-board" onKeyDown={onKey} {...handlers}>
      <div class="numbered-board">
        <BoardGrid
          gridRef={grid}
          label="The board to try plays on"
          reading={position}
          marks={{ ...(isBegun ? { laid, arrow } : marks), ...hintMarks }}
          cursor={cursor ?? centre}
          selected={cursor}
          onKeyDown={onBoardKey}
          onClick={({ target }) => {
            const square = squareOfTarget(target);
            if (square && isTap()) send({ type: 'squareTapped', square });
          }}
        />
      </div>
      <p class="board-legend muted" aria-hidden="true">
        {Object.entries(isBegun ? {} : legend)
          .filter(([mark]) => marks[mark as keyof BoardMarks]?.length)
          .map(([mark, text]) => (
            <span key={mark} class={`of-${mark}`}>
              {text}
            </span>
          ))}
      </p>
      <fieldset class="slots" aria-label="The rack to play from">
        {[...rack].map((tile, slot) => {
          const isAway = dragged?.slot === slot || laid.some((one) => one.slot === slot);
          const isPicked = held === slot || swapped?.includes(slot) === true;
          const standsFor = tile === BLANK && uses[slot] !== BLANK ? uses[slot] : undefined;
          return (
            <button
              key={slot}
              type="button"
              class={classes(
                'slot',
                isAway && 'away',
                isPicked && 'picked',
                uses[slot] && 'used',
                standsFor && 'blank',
              )}
              data-slot={slot}
              aria-label={`Tile ${slot + 1}: ${nameOfTile(tile)}`}
              aria-pressed={isAway || isPicked}
              onClick={() => isTap() && send({ type: 'slotTapped', slot })}
            >
              <TileFace tile={tile} letter={standsFor} rules={rules} />
            </button>
          );
        })}
      </fieldset>
      <LayingControls
        position={position}
        laying={laying}
        action={action}
        problem={problem}
        send={sendFromControl}
        onTry={tryTurn}
      />
      {dragged && (
        <span class="slot dragged" style={{ left: `${dragged.x}px`, top: `${dragged.y}px` }}>
          <TileFace tile={rack[dragged.slot]} rules={rules} />
        </span>
      )}
    </div>
  );
}
