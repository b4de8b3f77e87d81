// biome-ignore-all lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA builds its grid on a table.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Direction, describeSquare, type PlacedTile, type Square, sameSquare, step } from '@/game/board';
import type { Reading } from '@/game/reading';
import { BLANK, EMPTY, PREMIUMS, tileOf } from '@/game/rules';
import type { SquareChange } from '@/protocol/remembered-game';
import { range } from '@/utils/statistics';
import { classes } from '../common/classes';
import { hasModifier } from '../common/keys';
import { lookOfSquare } from './square-look';

interface BoardMarks {
  readonly preview: readonly PlacedTile[];
  /** Tiles that the player has laid and not submitted. */
  readonly laid: readonly PlacedTile[];
  readonly highlighted: readonly Square[];
  readonly faulty: readonly Square[];
  readonly corrected: readonly Square[];
}

interface Props {
  readonly reading: Reading;
  readonly marks: BoardMarks;
  readonly selected: Square | null;
  onSelect(square: Square | null): void;
  onCorrect(square: Square, change: SquareChange): void;
}

const ARROWS: Readonly<Record<string, readonly [Direction, number]>> = {
  ArrowLeft: ['across', -1],
  ArrowRight: ['across', 1],
  ArrowUp: ['down', -1],
  ArrowDown: ['down', 1],
};

export function toggleBlank(letter: string): string {
  return tileOf(letter) === BLANK ? letter.toUpperCase() : letter.toLowerCase();
}

function describeContent(letter: string, premium: string): string {
  const { label, name } = PREMIUMS[premium] ?? { label: '', name: 'unknown premium' };
  if (letter === EMPTY) return label ? `${name}, ${label}` : name;
  return tileOf(letter) === BLANK ? `blank ${letter.toUpperCase()}` : letter;
}

/** What was read. Its squares can be picked, and typed over. */
export function MiniBoard({ reading, marks, selected, onSelect, onCorrect }: Props): JSX.Element {
  const { board, premiums, unsure } = reading;
  const grid = useRef<HTMLTableElement>(null);
  // Typing runs the way that the arrow keys last went.
  const [direction, setDirection] = useState<Direction>('across');
  const centre = { row: board.length >> 1, col: board.length >> 1 };
  // Tab passes through the board, and until a square is picked, letters are the panel's shortcuts.
  const [browsed, browse] = useState<Square | null>(null);
  const cursor = selected ?? (browsed && board[browsed.row]?.[browsed.col] ? browsed : centre);

  useLayoutEffect(() => {
    if (selected || grid.current?.matches(':focus-within'))
      grid.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }, [selected, browsed]);

  const moveTo = (square: Square): void =>
    (selected ? onSelect : browse)(board[square.row]?.[square.col] ? square : cursor);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (hasModifier(event)) return;
    const { key } = event;
    const letter = board[cursor.row][cursor.col];
    if (key in ARROWS) {
      setDirection(ARROWS[key][0]);
      moveTo(step(cursor, ...ARROWS[key]));
    } else if (key === 'Enter') {
      browse(cursor);
      onSelect(selected ? null : cursor);
    } else if (!selected) return;
    else if (/^[a-z.]$/i.test(key)) {
      onCorrect(cursor, { letter: key.toUpperCase() });
      moveTo(step(cursor, direction, 1));
    } else if (key === 'Backspace' || key === 'Delete') onCorrect(cursor, { letter: EMPTY });
    else if (/^[ ?*_]$/.test(key)) onCorrect(cursor, { letter: toggleBlank(letter) });
    else return;
    event.preventDefault();
  };

  const cell = (square: Square): JSX.Element => {
    const isHere = (other: Square): boolean => sameSquare(other, square);
    const read = board[square.row][square.col];
    const premium = premiums[square.row]?.[square.col];
    const previewed = marks.preview.find(isHere)?.letter;
    const laid = marks.laid.find(isHere)?.letter;
    const look = lookOfSquare(reading, square, previewed ?? laid ?? read);
    const isUnsure = unsure.some(isHere);
    return (
      <td
        key={square.col}
        role="gridcell"
        tabIndex={isHere(cursor) ? 0 : -1}
        aria-label={[
          describeSquare(square),
          describeContent(read, premium),
          isUnsure && 'unsure',
          laid && `laid ${laid}`,
          previewed && `suggested ${previewed}`,
        ]
          .filter(Boolean)
          .join(', ')}
        aria-selected={selected !== null && isHere(selected)}
        data-letter={read}
        data-premium={look.premium}
        class={classes(
          look.className,
          previewed ? 'preview' : laid && 'laid',
          isUnsure && 'unsure',
          marks.faulty.some(isHere) && 'faulty',
          marks.corrected.some(isHere) && 'corrected',
          marks.highlighted.some(isHere) && 'highlighted',
        )}
        onClick={() => onSelect(selected && isHere(selected) ? null : square)}
        onKeyDown={onKeyDown}
      >
        {look.text}
      </td>
    );
  };

  // The list beside the board is redrawn far more often than these 225 squares change.
  const rows = useMemo(
    () => board.map((line, row) => <tr key={row}>{[...line].map((_, col) => cell({ row, col }))}</tr>),
    [reading, selected, browsed, direction, JSON.stringify(marks)],
  );

  const numbers = (): JSX.Element[] => range(board.length, 1).map((number) => <span key={number}>{number}</span>);
  return (
    <>
      <div class="numbers of-columns" aria-hidden="true">
        {numbers()}
      </div>
      <div class="numbers" aria-hidden="true">
        {numbers()}
      </div>
      <table ref={grid} role="grid" aria-label="The board as read" class="board" style={{ '--size': board.length }}>
        <tbody>{rows}</tbody>
      </table>
    </>
  );
}
