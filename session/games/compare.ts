import { isInOneLine, type PlacedTile } from '@/game/board';
import type { Reading } from '@/game/reading';
import { EMPTY, RACK_SIZE, rackTiles, sortTiles, tilesMissing, UNKNOWN_PREMIUM } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import type { RememberedGame } from '@/protocol/remembered-game';
import { withHiddenBlanks } from './hidden-blanks';
import { withKnownSquares } from './known-squares';
import { filledSquares, indexOfSquare, setupAt, tileAt } from './positions';
import { ratingByAdvice } from './rating';

/** How a reading lies on a remembered game. */
export interface Comparison {
  readonly game: RememberedGame;
  /** With that game's corrections, and with what its record settles. */
  readonly reading: Reading;
  /** The last position whose tiles the reading all keeps. */
  readonly kept: number;
  /** The reading's tiles beyond that position. */
  readonly added: readonly number[];
  /** How many tiles are surely the same in both. */
  readonly sharedCount: number;
  /** The shared tiles are more than one play. Two games may open alike, but they do not go on alike. */
  readonly isDistinctive: boolean;
}

/** An unsure or corrected square may hold anything, on either side. */
function doubtfulSquares(game: RememberedGame, { board, unsure }: Reading): Set<number> {
  return new Set([
    ...game.unsure,
    ...[...unsure, ...game.corrections.squares].map((square) => indexOfSquare(board, square)),
  ]);
}

function hasSameLayout({ premiums }: RememberedGame, reading: Reading, doubtful: ReadonlySet<number>): boolean {
  return reading.board.every((line, row) =>
    [...line].every((letter, col) => {
      const pair = [premiums[row][col], reading.premiums[row][col]];
      const isUnknown = pair.includes(UNKNOWN_PREMIUM) || doubtful.has(indexOfSquare(premiums, { row, col }));
      return letter !== EMPTY || isUnknown || pair[0] === pair[1];
    }),
  );
}

/** Null where the reading has another layout, or lacks a tile of even the game's first position. */
export function compare(game: RememberedGame, reading: Reading): Comparison | null {
  const { board, positions } = game;
  if (board.length !== reading.board.length) return null;
  const doubtful = doubtfulSquares(game, reading);
  // Some clients show a played blank as any other tile.
  const isKept = (square: number): boolean =>
    doubtful.has(square) ||
    tileAt(board, square).letter.toUpperCase() === tileAt(reading.board, square).letter.toUpperCase();
  const firstLacking = positions.findIndex(({ added }) => !added.every(isKept));
  const kept = (firstLacking < 0 ? positions.length : firstLacking) - 1;
  if (kept < 0 || !hasSameLayout(game, reading, doubtful)) return null;

  const known = new Set(positions.slice(0, kept + 1).flatMap(({ added }) => added));
  const shared = [...known].filter((square) => !doubtful.has(square)).map((square) => tileAt(board, square));
  const isDistinctive = shared.length > RACK_SIZE || !isInOneLine(shared);
  const added = filledSquares(reading.board).filter((square) => !known.has(square));
  const place = { game, index: kept };
  // A few shared tiles may be another game's too, whose unsure squares this record cannot speak for.
  const settled = withKnownSquares(place, reading, isDistinctive && !reading.isDisputed);
  const newTiles = added.map((square) => tileAt(settled.board, square));
  return {
    game,
    reading: withHiddenBlanks(place, settled, newTiles),
    kept,
    added,
    sharedCount: shared.length,
    isDistinctive,
  };
}

export const addedTiles = ({ reading, added }: Comparison): PlacedTile[] =>
  added.map((square) => tileAt(reading.board, square));

/** How many tiles of the earlier rack are neither on the rack now nor among the tiles added since, beyond doubt. */
export function rackTilesLost(comparison: Comparison): number {
  const { game, reading, kept } = comparison;
  const { rack, unsureRackCount } = game.positions[kept];
  const lost = tilesMissing(rack, (reading.rack ?? '') + rackTiles(addedTiles(comparison)));
  return Math.max(0, lost.length - unsureRackCount - reading.unsureRack.length - Math.min(1, reading.unsure.length));
}

/** Whether the bag is empty, and the only change is that tiles went from the rack to the board. */
export function laysOwnTiles(comparison: Comparison): boolean {
  const { game, reading, kept, added } = comparison;
  const before = setupAt(game, kept);
  const isOwn = sortTiles((reading.rack ?? '') + rackTiles(addedTiles(comparison))) === before.rack;
  return added.length > 0 && isOwn && bagSize(before) === 0;
}

/** Whether the rack has lost only tiles that the panel advised the player to swap. */
export function followsAdvisedSwap({ game, reading, kept }: Comparison): boolean {
  const { rack, advice } = game.positions[kept];
  const tiles = tilesMissing(rack, reading.rack ?? '');
  return (
    tiles !== '' && reading.rack?.length === rack.length && ratingByAdvice(advice, { kind: 'swap', tiles })?.loss === 0
  );
}
