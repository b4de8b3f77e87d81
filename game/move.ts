import type { PlacedTile } from './board';
import { tileOf } from './rules';

export interface Move {
  /** Only the tiles placed, in reading order. */
  readonly tiles: readonly PlacedTile[];
  readonly score: number;
}

/** Anything a player can do with a turn. */
export type Action =
  ({ readonly kind: 'play' } & Move) | { readonly kind: 'swap'; readonly tiles: string } | { readonly kind: 'pass' };

/** `7,7,C;7,8,a;7,9,T 5`: row and column count from 0. */
export function formatMove({ tiles, score }: Move): string {
  return `${tiles.map(({ row, col, letter }) => `${row},${col},${letter}`).join(';')} ${score}`;
}

export function formatAction(action: Action): string {
  if (action.kind === 'play') return formatMove(action);
  return action.kind === 'swap' ? `swap ${action.tiles}` : 'pass';
}

export function scoreOf(action: Action): number {
  return action.kind === 'play' ? action.score : 0;
}

export function tilesKept(rack: string, action: Action): string {
  if (action.kind === 'pass') return rack;
  const spent = action.kind === 'swap' ? [...action.tiles] : action.tiles.map(({ letter }) => tileOf(letter));
  return spent.reduce((kept, tile) => kept.replace(tile, ''), rack);
}
