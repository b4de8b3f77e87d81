import { emptyBoard, type PlacedTile, withTiles } from '@/game/board';
import type { Reading } from '@/game/reading';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';

export function across(row: number, col: number, word: string): PlacedTile[] {
  return [...word].map((letter, index) => ({ row, col: col + index, letter }));
}

export function readingOf(tiles: readonly PlacedTile[], rack: string | null, rest: Partial<Reading> = {}): Reading {
  const board = withTiles(emptyBoard(15), tiles);
  return { board, premiums: WWF_LAYOUTS.classic, rack, pending: [], unsure: [], unsureRack: [], ...rest };
}
