import { type PlacedTile, type Square, sameSquare, step, tilesOn } from '@/game/board';
import type { Position } from '@/game/position';
import type { Reading } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { BLANK, layoutsMatching, RACK_SIZE, rackTiles, tileOf, tileSetFor, UNKNOWN_PREMIUM } from '@/game/rules';
import type { ScoredPlay } from '@/game/scorer';
import { countUnseen, tileSetDoubt } from '@/game/unseen';

/** Whether a misread of an unsure square or rack tile could change this play's words or score. */
export function dependsOnDoubt(
  { words }: ScoredPlay,
  { unsure, unsureRack, rack }: Pick<Reading, 'unsure' | 'unsureRack' | 'rack'>,
): boolean {
  const placed = words[0].tiles.filter(({ isNew }) => isNew);
  const crossing = words[0].direction === 'across' ? 'down' : 'across';
  const squares: Square[] = [
    ...words.flatMap(({ tiles, direction }) => [
      step(tiles[0], direction, -1),
      ...tiles,
      step(tiles[tiles.length - 1], direction, 1),
    ]),
    ...placed.flatMap((tile) => [step(tile, crossing, -1), step(tile, crossing, 1)]),
  ];
  return (
    unsure.some((doubted) => squares.some((square) => sameSquare(square, doubted))) ||
    unsureRack.some((index) => placed.some(({ letter }) => tileOf(letter) === rack?.[index]))
  );
}

/** The doubt ends when the player confirms the centre square. */
export const isEmptinessInDoubt = ({ mayHideTiles, unsure }: Reading): boolean =>
  mayHideTiles === true && unsure.length > 0;

type SeenBlanks = Pick<Reading, 'blanksUnknown' | 'blankSuspects' | 'board' | 'rack' | 'rules'>;

/** How many blanks may lie on the board as letters. That is none once all have been found or marked. */
export function countHiddenBlanks({ blanksUnknown, board, rack, rules }: SeenBlanks): number {
  if (!blanksUnknown) return 0;
  const known = [...rackTiles(tilesOn(board)), ...(rack ?? '')].filter((tile) => tile === BLANK);
  return tileSetFor(rulesOf({ rules }), board.length)[BLANK] - known.length;
}

/** The tiles that were read as letters and may be blanks. */
export function blankSuspectsOf(reading: SeenBlanks): PlacedTile[] {
  const { board, blankSuspects } = reading;
  const isSuspect = (tile: PlacedTile): boolean =>
    tileOf(tile.letter) !== BLANK && (blankSuspects?.some((square) => sameSquare(square, tile)) ?? true);
  return countHiddenBlanks(reading) > 0 ? tilesOn(board).filter(isSuspect) : [];
}

export const mayHideBlank = (reading: SeenBlanks): boolean => blankSuspectsOf(reading).length > 0;

/** The empty squares of unknown premium, but for a known layout's mystery squares. */
export function squaresNotUnderstood(position: Position): Square[] {
  const { board, premiums } = position;
  if (layoutsMatching(rulesOf(position), board, premiums).length > 0) return [];
  return tilesOn(premiums).filter(({ letter }) => letter === UNKNOWN_PREMIUM);
}

export interface Doubts {
  /** Why nothing about this position can be claimed as exact. */
  readonly doubt?: string;
  /** The tiles left as the game shows them and as the board and rack give them, where the two differ. */
  readonly miscount?: { readonly shown: number; readonly counted: number };
}

export function doubtsOf(
  {
    unsure,
    unsureRack,
    tilesLeft,
    blanksUnknown,
    blankSuspects,
    assumedLayout,
  }: Pick<Reading, 'unsure' | 'unsureRack' | 'tilesLeft' | 'blanksUnknown' | 'blankSuspects' | 'assumedLayout'>,
  position: Position,
): Doubts {
  const { board, rack, rules } = position;
  const counted = Math.max(
    0,
    countUnseen(rulesOf(position), board.length, tilesOn(board).length, rack.length) - RACK_SIZE,
  );
  const miscount = tilesLeft !== undefined && tilesLeft !== counted ? { shown: tilesLeft, counted } : undefined;
  if (unsure.length + unsureRack.length > 0) return { doubt: 'some of what was read is unsure', miscount };
  if (miscount) return { doubt: 'the game shows another number of tiles left', miscount };
  if (assumedLayout) return { doubt: 'the layout is only assumed' };
  const hidesBlank = mayHideBlank({ blanksUnknown, blankSuspects, board, rack, rules });
  return { doubt: hidesBlank ? 'a played blank cannot be told' : tileSetDoubt(position) };
}
