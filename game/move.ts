import { inReadingOrder, type PlacedTile } from './board';
import { rackTiles, sortTiles, tilesMissing } from './rules';

export interface Move {
  /** Only the tiles placed, in reading order. */
  readonly tiles: readonly PlacedTile[];
  readonly score: number;
}

/** Anything a player can do with a turn. */
export type Action =
  ({ readonly kind: 'play' } & Move) | { readonly kind: 'swap'; readonly tiles: string } | { readonly kind: 'pass' };

/** A turn of the opponent's that shows something of their rack. A page may not tell how many tiles a swap had. */
export type SeenTurn =
  { readonly kind: 'play'; readonly tiles: readonly PlacedTile[] } | { readonly kind: 'swap'; readonly count?: number };

export function formatTiles(tiles: readonly PlacedTile[]): string {
  return tiles.map(({ row, col, letter }) => `${row},${col},${letter}`).join(';');
}

/** `7,7,C;7,8,a;7,9,T 5`: row and column count from 0. */
export function formatMove({ tiles, score }: Move): string {
  return `${formatTiles(tiles)} ${score}`;
}

export function formatAction(action: Action): string {
  if (action.kind === 'play') return formatMove(action);
  return action.kind === 'swap' ? `swap ${action.tiles}` : 'pass';
}

/**
 * Reads what `formatAction` writes, or gives undefined. A play's score may be left out, and is then 0 in `action`.
 * Nothing is checked against a board or a rack.
 */
export function parseAction(text: string): { readonly action: Action; readonly statedScore?: number } | undefined {
  const tidy = text
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/ ?([,;]) ?/g, '$1');
  if (/^pass$/i.test(tidy)) return { action: { kind: 'pass' } };
  const [, swapped] = /^swap\s+([A-Z?]+)$/i.exec(tidy) ?? [];
  if (swapped) return { action: { kind: 'swap', tiles: swapped.toUpperCase() } };
  const [, placed, score] = /^(\S+)(?:\s+(\d+))?$/.exec(tidy) ?? [];
  const fields = placed?.split(';');
  if (!fields?.every((field) => /^\d+,\d+,[A-Za-z]$/.test(field))) return undefined;
  const tiles = fields.map((field) => field.split(',')).map(([row, col, letter]) => ({ row: +row, col: +col, letter }));
  const statedScore = score === undefined ? undefined : Number(score);
  return { action: { kind: 'play', tiles: inReadingOrder(tiles), score: statedScore ?? 0 }, statedScore };
}

/** Reads a move, or `swap 3` with the number of tiles. Anything else, such as a pass, shows nothing. */
export function parseSeenTurn(text: string): SeenTurn | undefined {
  const [, count] = /^\s*swap\s+(\d)\s*$/i.exec(text) ?? [];
  if (count) return { kind: 'swap', count: Number(count) };
  const action = parseAction(text)?.action;
  if (action?.kind === 'swap') return { kind: 'swap', count: action.tiles.length };
  return action?.kind === 'play' ? { kind: 'play', tiles: action.tiles } : undefined;
}

/** Whether two actions lay or swap the same tiles, in whatever order those are listed. */
export function isSameAction(first: Action, second: Action): boolean {
  const keyOf = (action: Action): string => {
    if (action.kind === 'play') return formatTiles(inReadingOrder(action.tiles));
    return action.kind === 'swap' ? `swap ${sortTiles(action.tiles)}` : 'pass';
  };
  return keyOf(first) === keyOf(second);
}

export function scoreOf(action: Action): number {
  return action.kind === 'play' ? action.score : 0;
}

export const tilesOf = (action: Action | null | undefined): readonly PlacedTile[] =>
  action?.kind === 'play' ? action.tiles : [];

export function tilesKept(rack: string, action: Action): string {
  if (action.kind === 'pass') return rack;
  return tilesMissing(rack, action.kind === 'swap' ? action.tiles : rackTiles(action.tiles));
}
