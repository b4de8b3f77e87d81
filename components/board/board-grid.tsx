// biome-ignore-all lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA builds its grid on a table.
import type { JSX, RefObject } from 'preact';
import type { Direction, Square } from '@/game/board';
import { range } from '@/utils/statistics';
import { type BoardMarks, BoardRow } from './board-row';
import type { DrawnBoard } from './square-look';

export const ARROWS: Readonly<Record<string, readonly [Direction, number]>> = {
  ArrowLeft: ['across', -1],
  ArrowRight: ['across', 1],
  ArrowUp: ['down', -1],
  ArrowDown: ['down', 1],
};

export function squareOfTarget(target: EventTarget | null): Square | null {
  const cell = (target as Element).closest('td');
  return cell && { row: (cell.parentElement as HTMLTableRowElement).rowIndex, col: cell.cellIndex };
}

export function BoardNumbers({ size }: { size: number }): JSX.Element {
  const numbers = (): JSX.Element[] => range(size, 1).map((number) => <span key={number}>{number}</span>);
  return (
    <>
      <div class="numbers of-columns" aria-hidden="true">
        {numbers()}
      </div>
      <div class="numbers" aria-hidden="true">
        {numbers()}
      </div>
    </>
  );
}

interface Props {
  readonly gridRef: RefObject<HTMLTableElement | null>;
  readonly label: string;
  readonly reading: DrawnBoard;
  readonly marks: BoardMarks;
  /** The square that Tab stops at. */
  readonly cursor: Square;
  readonly selected: Square | null;
  onClick(event: MouseEvent): void;
  onKeyDown(event: KeyboardEvent): void;
  onFocusOut?(event: FocusEvent): void;
}

/** A board with its numbers, whose squares can be picked. */
export function BoardGrid({ gridRef, label, reading, marks, cursor, selected, ...handlers }: Props): JSX.Element {
  const { board, rules } = reading;
  return (
    <>
      <BoardNumbers size={board.length} />
      <table
        ref={gridRef}
        role="grid"
        aria-label={label}
        class="board"
        data-rules={rules}
        style={{ '--size': board.length }}
        {...handlers}
      >
        <tbody>
          {board.map((_, row) => (
            <BoardRow key={row} reading={reading} row={row} marks={marks} cursor={cursor} selected={selected} />
          ))}
        </tbody>
      </table>
    </>
  );
}
