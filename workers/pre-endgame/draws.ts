import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { sortTiles } from '@/game/rules';
import { bagSize, unseenTiles } from '@/game/unseen';

/** What the bag may hold, in the order of drawing. `ways` counts the equally likely deals that give it. */
export interface Draw {
  readonly bag: string;
  readonly ways: number;
}

export function emptiesBag(position: Position, action: Action): boolean {
  return bagSize(position) <= (action.kind === 'play' ? action.tiles.length : 0);
}

function sequences(tiles: string, length: number): string[] {
  if (length === 0) return [''];
  return [...tiles].flatMap((tile) => sequences(tiles.replace(tile, ''), length - 1).map((rest) => tile + rest));
}

/** Every draw. Where the whole bag is drawn at once, its order does not matter. */
export function drawsOf(position: Position, isOrdered: boolean): Draw[] {
  const ways = new Map<string, number>();
  for (const sequence of sequences(unseenTiles(position), bagSize(position))) {
    const bag = isOrdered ? sequence : sortTiles(sequence);
    ways.set(bag, (ways.get(bag) ?? 0) + 1);
  }
  return [...ways].map(([bag, count]) => ({ bag, ways: count }));
}
