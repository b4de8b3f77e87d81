import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { sortTiles } from '@/game/rules';
import { bagSize, unseenTiles } from '@/game/unseen';

/** What the bag may hold, in the order of drawing. `ways` counts the equally likely deals that give it. */
export interface Draw {
  readonly bag: string;
  readonly ways: number;
  /** It is among the few that a first, quick look takes. Those hold each unseen tile equally often. */
  readonly isSampled: boolean;
}

/** A sampled pair's tiles lie this far apart in the alphabet's order, so that they are seldom alike. */
const SAMPLE_STEP = 4;

export function emptiesBag(position: Position, action: Action): boolean {
  return bagSize(position) <= (action.kind === 'play' ? action.tiles.length : 0);
}

function sequences(tiles: string, length: number): string[] {
  if (length === 0) return [''];
  return [...tiles].flatMap((tile) => sequences(tiles.replace(tile, ''), length - 1).map((rest) => tile + rest));
}

/** Every draw. Where the whole bag is drawn at once, its order does not matter. */
export function drawsOf(position: Position, isOrdered: boolean): Draw[] {
  const [unseen, size] = [unseenTiles(position), bagSize(position)];
  const keyOf = (sequence: string): string => (isOrdered ? sequence : sortTiles(sequence));
  const ways = new Map<string, number>();
  for (const bag of sequences(unseen, size).map(keyOf)) ways.set(bag, (ways.get(bag) ?? 0) + 1);
  const pairs = [...unseen].map((tile, index) => tile + unseen[(index + SAMPLE_STEP) % unseen.length]);
  const sampled = new Set(pairs.map((pair) => keyOf(pair.slice(0, size))));
  return [...ways].map(([bag, count]) => ({ bag, ways: count, isSampled: sampled.has(bag) }));
}
