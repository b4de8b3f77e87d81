import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Direction, letterAt, type Square, sameSquare, step } from '@/game/board';
import type { Reading } from '@/game/reading';
import { BLANK, EMPTY, tileOf } from '@/game/rules';
import type { SquareChange } from '@/protocol/remembered-game';
import { hasModifier } from '../common/keys';
import { ARROWS, BoardGrid, squareOfTarget } from './board-grid';
import type { BoardMarks } from './board-row';

interface Props {
  readonly reading: Reading;
  readonly marks: BoardMarks;
  readonly selected: Square | null;
  onSelect(square: Square | null): void;
  onCorrect(square: Square, change: SquareChange): void;
}

export function toggleBlank(letter: string): string {
  return tileOf(letter) === BLANK ? letter.toUpperCase() : letter.toLowerCase();
}

/** What was read. Its squares can be picked, and typed over. */
export function MiniBoard({ reading, marks, selected, onSelect, onCorrect }: Props): JSX.Element {
  const { board } = reading;
  const grid = useRef<HTMLTableElement>(null);
  // Typing runs the way that the arrow keys last went.
  const [direction, setDirection] = useState<Direction>('across');
  const centre = { row: board.length >> 1, col: board.length >> 1 };
  // Tab passes through the board, and until a square is picked, letters are the panel's shortcuts.
  const [browsed, browse] = useState<Square | null>(null);
  const cursor = selected ?? (browsed && board[browsed.row]?.[browsed.col] ? browsed : centre);
  // The squares of the letters typed since the cursor was last moved by hand.
  const typed = useRef<Square[]>([]);

  useLayoutEffect(() => {
    if (selected || grid.current?.matches(':focus-within'))
      grid.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }, [selected, browsed]);

  const moveTo = (square: Square): void =>
    (selected ? onSelect : browse)(board[square.row]?.[square.col] ? square : cursor);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (hasModifier(event)) return;
    const { key } = event;
    // Typing moves the cursor on, but Backspace and Space are meant for the tile just typed.
    const last = typed.current.at(-1) ?? cursor;
    if (key in ARROWS || key === 'Enter' || !selected) typed.current = [];
    if (key in ARROWS) {
      setDirection(ARROWS[key][0]);
      moveTo(step(cursor, ...ARROWS[key]));
    } else if (key === 'Enter') {
      browse(cursor);
      onSelect(selected ? null : cursor);
    } else if (!selected) return;
    else if (/^[a-z.]$/i.test(key)) {
      onCorrect(cursor, { letter: key.toUpperCase() });
      if (typed.current.length === 0 || !sameSquare(last, cursor)) typed.current.push(cursor);
      moveTo(step(cursor, direction, 1));
    } else if (key === 'Backspace') {
      onCorrect(last, { letter: EMPTY });
      moveTo(typed.current.pop() ?? cursor);
    } else if (key === 'Delete') onCorrect(cursor, { letter: EMPTY });
    else if (/^[ ?*_]$/.test(key)) onCorrect(last, { letter: toggleBlank(letterAt(board, last)) });
    else return;
    event.preventDefault();
  };

  const onClick = ({ target }: MouseEvent): void => {
    const square = squareOfTarget(target);
    typed.current = [];
    if (square) onSelect(selected && sameSquare(square, selected) ? null : square);
  };

  const onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (!grid.current?.contains(relatedTarget as Node | null)) typed.current = [];
  };

  return (
    <BoardGrid
      gridRef={grid}
      label="The board as read"
      reading={reading}
      marks={marks}
      cursor={cursor}
      selected={selected}
      onClick={onClick}
      onKeyDown={onKeyDown}
      onFocusOut={onFocusOut}
    />
  );
}
