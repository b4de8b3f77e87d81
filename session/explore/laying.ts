// A turn that the player is putting together, by keys, by taps or by dragging. A rack tile is named by its slot, so
// that two tiles of one letter stay apart.

import { type Direction, inReadingOrder, letterAt, type PlacedTile, type Square, sameSquare, step } from '@/game/board';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { BLANK, EMPTY, sortTiles } from '@/game/rules';

interface LaidTile extends PlacedTile {
  readonly slot: number;
}

export interface Laying {
  /** Where the next tile goes. */
  readonly cursor: Square | null;
  readonly direction: Direction;
  /** In the order in which they were laid. A blank that waits for its letter has `BLANK`. */
  readonly laid: readonly LaidTile[];
  /** A tile that was tapped before any square. */
  readonly held: number | null;
  /** The tiles chosen for a swap. Null unless a swap is being chosen. */
  readonly swapped: readonly number[] | null;
}

export type LayingEvent =
  | { readonly type: 'squareTapped'; readonly square: Square }
  | { readonly type: 'cursorMoved'; readonly square: Square }
  | { readonly type: 'slotTapped'; readonly slot: number }
  /** Off the board, the tile goes back to the rack. */
  | { readonly type: 'dropped'; readonly slot: number; readonly square: Square | null }
  /** A capital, or `BLANK`. */
  | { readonly type: 'typed'; readonly letter: string }
  | { readonly type: 'erased' | 'turned' | 'swapBegun' | 'cleared' };

export const NOTHING_LAID: Laying = { cursor: null, direction: 'across', laid: [], held: null, swapped: null };

export const waitsForLetter = ({ laid }: Laying): boolean => laid.some(({ letter }) => letter === BLANK);

const isOnBoard = ({ board }: Position, { row, col }: Square): boolean => board[row]?.[col] !== undefined;

const isFree = ({ board }: Position, { laid }: Laying, square: Square): boolean =>
  letterAt(board, square) === EMPTY && !laid.some((tile) => sameSquare(tile, square));

const without = (laying: Laying, slot: number): Laying => ({
  ...laying,
  laid: laying.laid.filter((tile) => tile.slot !== slot),
});

function advanced(position: Position, laying: Laying, from: Square): Laying {
  const next = step(from, laying.direction, 1);
  return { ...laying, cursor: isOnBoard(position, next) ? next : from };
}

function layAt(position: Position, before: Laying, slot: number, square: Square, letter = position.rack[slot]): Laying {
  const laying = without(before, slot);
  if (!isOnBoard(position, square) || !isFree(position, laying, square)) return before;
  const { row, col } = square;
  const last = laying.laid.at(-1);
  const direction = last?.row === row ? 'across' : last?.col === col ? 'down' : laying.direction;
  const laid = [...laying.laid, { row, col, letter, slot }];
  return advanced(position, { ...laying, laid, direction, held: null, swapped: null }, square);
}

function nextFreeSquare(position: Position, laying: Laying, from: Square): Square {
  return isFree(position, laying, from) ? from : nextFreeSquare(position, laying, step(from, laying.direction, 1));
}

function withSwapped(laying: Laying, swapped: readonly number[], slot: number): Laying {
  return { ...laying, swapped: swapped.includes(slot) ? swapped.filter((one) => one !== slot) : [...swapped, slot] };
}

/** A word may be typed whole, or without the letters that the board has. A blank stands in for a letter not held. */
function withTyped(position: Position, laying: Laying, letter: string): Laying {
  const { cursor, laid, swapped } = laying;
  if (waitsForLetter(laying)) {
    const named = laid.map((tile) => (tile.letter === BLANK ? { ...tile, letter: letter.toLowerCase() } : tile));
    return { ...laying, laid: named };
  }
  const taken = swapped ?? laid.map(({ slot }) => slot);
  const slotOf = (tile: string): number =>
    [...position.rack].findIndex((one, slot) => one === tile && !taken.includes(slot));
  if (swapped) return slotOf(letter) < 0 ? laying : withSwapped(laying, swapped, slotOf(letter));
  if (!cursor) return laying;
  if (letterAt(position.board, cursor).toUpperCase() === letter) return advanced(position, laying, cursor);
  const square = nextFreeSquare(position, laying, cursor);
  if (slotOf(letter) >= 0) return layAt(position, laying, slotOf(letter), square);
  return slotOf(BLANK) < 0 ? laying : layAt(position, laying, slotOf(BLANK), square, letter.toLowerCase());
}

function withTappedSquare(position: Position, laying: Laying, square: Square): Laying {
  const { cursor, held, laid } = laying;
  const tile = laid.find((one) => sameSquare(one, square));
  if (tile) return { ...without(laying, tile.slot), cursor: square };
  if (held !== null) return layAt(position, laying, held, square);
  return cursor && sameSquare(cursor, square) ? turned(laying) : { ...laying, cursor: square, swapped: null };
}

function withTappedSlot(position: Position, laying: Laying, slot: number): Laying {
  const { cursor, held, laid, swapped } = laying;
  if (swapped) return withSwapped(laying, swapped, slot);
  const tile = laid.find((one) => one.slot === slot);
  if (tile) return { ...without(laying, slot), cursor: { row: tile.row, col: tile.col } };
  if (!cursor) return { ...laying, held: held === slot ? null : slot };
  return layAt(position, laying, slot, nextFreeSquare(position, laying, cursor));
}

const turned = (laying: Laying): Laying => ({
  ...laying,
  direction: laying.direction === 'across' ? 'down' : 'across',
});

export function nextLaying(position: Position, laying: Laying, event: LayingEvent): Laying {
  switch (event.type) {
    case 'squareTapped':
      return withTappedSquare(position, laying, event.square);
    case 'cursorMoved':
      return isOnBoard(position, event.square) ? { ...laying, cursor: event.square } : laying;
    case 'slotTapped':
      return withTappedSlot(position, laying, event.slot);
    case 'dropped': {
      const letter = laying.laid.find(({ slot }) => slot === event.slot)?.letter;
      return event.square ? layAt(position, laying, event.slot, event.square, letter) : without(laying, event.slot);
    }
    case 'typed':
      return withTyped(position, laying, event.letter);
    case 'erased': {
      const last = laying.laid.at(-1);
      return last
        ? withTappedSlot(position, laying, last.slot)
        : { ...laying, swapped: laying.swapped?.slice(0, -1) ?? null };
    }
    case 'turned':
      return turned(laying);
    case 'swapBegun':
      return { ...NOTHING_LAID, swapped: [] };
    case 'cleared':
      return { ...NOTHING_LAID, direction: laying.direction };
  }
}

/** The turn as it stands, which need not be one that can be made. A play is not scored yet. */
export function actionOf({ rack }: Position, laying: Laying): Action | null {
  const { laid, swapped } = laying;
  if (swapped?.length) return { kind: 'swap', tiles: sortTiles(swapped.map((slot) => rack[slot]).join('')) };
  if (laid.length === 0 || waitsForLetter(laying)) return null;
  return { kind: 'play', tiles: inReadingOrder(laid).map(({ row, col, letter }) => ({ row, col, letter })), score: 0 };
}
