import { type PlacedTile, withoutTiles, withTiles } from '@/game/board';
import type { Reading } from '@/game/reading';
import { tilesMissing } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import { MAX_POSITIONS, type RememberedGame, type SeenPosition } from '@/protocol/remembered-game';
import { standsInForUnseenRack } from '../corrections';
import { leastCostAt, MAX_COST } from './accounts';
import { addedTiles, type Comparison, compare, laysOwnTiles, rackTilesLost } from './compare';
import { mendSquares } from './mend';
import { lastIndex, type Place, tileAt, withPosition } from './positions';
import { seenPosition, statedFacts } from './seen-position';

export interface Visit {
  readonly now: number;
  /** The reading comes from the page as it changes, and not from a picture or a form. */
  readonly isLive: boolean;
  /** The game was on screen just before. */
  readonly isOnScreen?: boolean;
}

/** The parts of a page need not change together, but they follow each other within this time. */
export const PAGE_LAG_MS = 1500;

export interface Placed extends Place {
  /** The reading, with what the game's record adds to it. */
  readonly reading: Reading;
  /** Tiles that only the record shows to be unsubmitted. */
  readonly lifted?: readonly PlacedTile[];
  readonly wasSeenBefore?: boolean;
}

/** A rack with nothing in it cannot be found, but the record can tell that its last tiles were played. */
function withEmptiedRack(comparison: Comparison): Comparison {
  const { game, reading, kept } = comparison;
  const emptied = { ...comparison, reading: { ...reading, rack: '' } };
  const { isFlawed, rack } = game.positions[kept];
  // Where the rack could not be found while it held tiles either, its absence says nothing.
  const wasRackSeen = !isFlawed && !standsInForUnseenRack(game.corrections, rack);
  const isOut = reading.rack === null && wasRackSeen && rackTilesLost(emptied) === 0;
  return isOut && bagSize({ ...emptied.reading, rules: game.rules }) === 0 ? emptied : comparison;
}

/** A turn that changes hands while the player watches is a pass. Otherwise any number may have gone unseen. */
function passesAfter({ turn, passes = 0 }: SeenPosition, reading: Reading, visit: Visit): number {
  if (!reading.turn || turn === reading.turn) return passes;
  return visit.isLive && visit.isOnScreen ? Math.min(passes + 1, MAX_POSITIONS) : 0;
}

function revisit(comparison: Comparison, position: SeenPosition, visit: Visit): Placed | null {
  const { reading, kept, added } = comparison;
  const game = mendSquares(comparison);
  const hasSameRack = ({ rack, unsureRackCount }: SeenPosition): boolean =>
    rack.length === position.rack.length &&
    tilesMissing(rack, position.rack).length <= unsureRackCount + position.unsureRackCount;
  for (let index = kept; added.length === 0 && index >= 0; index--) {
    const known = game.positions[index];
    if (position.isFlawed || hasSameRack(known)) {
      const { rack, unsureRackCount } =
        !position.isFlawed && position.unsureRackCount <= known.unsureRackCount ? position : known;
      const passes = passesAfter(known, reading, visit) || undefined;
      // A reading that shows blanks and premiums ends the doubt of one that did not.
      const isUnscored = known.isUnscored && position.isUnscored;
      const facts = {
        rack,
        unsureRackCount,
        passes,
        isUnscored,
        ...freshFacts(reading, game.positions[index - 1], known),
      };
      // Scores that have moved show that the tiles were submitted.
      const submitted = known.mayBeUnsubmitted && facts.readScores && { mayBeUnsubmitted: false };
      return { game: withPosition({ game, index }, { ...facts, ...submitted }), index, reading, wasSeenBefore: true };
    }
    if (known.added.length > 0) break;
  }
  return null;
}

/** A header may lag behind its board, and scores that new tiles have not changed are out of date. */
function freshFacts(
  reading: Reading,
  before: SeenPosition | undefined,
  { added }: SeenPosition,
): Partial<SeenPosition> {
  const isStale = added.length > 0 && String(reading.scores) === String(before?.readScores);
  return statedFacts(isStale ? { ...reading, scores: undefined } : reading);
}

function insert(comparison: Comparison, position: SeenPosition): Placed | null {
  const { reading, kept, added, isDistinctive } = comparison;
  const game = mendSquares(comparison);
  const next = game.positions[kept + 1];
  const isInNext = (tile: PlacedTile, index: number): boolean =>
    next.added.includes(added[index]) && game.board[tile.row][tile.col] === tile.letter;
  const fits = isDistinctive && added.length > 0 && addedTiles(comparison).every(isInNext);
  if (!fits || position.isFlawed || rackTilesLost(comparison) > 0) return null;
  const rest = { ...next, added: next.added.filter((square) => !added.includes(square)) };
  return {
    game: { ...game, positions: game.positions.toSpliced(kept + 1, 1, position, rest) },
    index: kept + 1,
    reading,
  };
}

/** A turn that changed hands just before the tiles did was no pass. Where it was one, the order of turns shows that. */
function withoutEarlyPass(game: RememberedGame, { now }: Visit): RememberedGame {
  const { passes } = game.positions[lastIndex(game)];
  if (!passes || now - game.seenAt >= PAGE_LAG_MS) return game;
  return withPosition({ game, index: lastIndex(game) }, { passes: passes - 1, turn: undefined });
}

function append(comparison: Comparison, position: SeenPosition, visit: Visit): Placed {
  const { reading, kept } = comparison;
  const mended = withoutEarlyPass(mendSquares(comparison), visit);
  const { readScores: _, ...unscored } = position;
  const game = {
    ...mended,
    board: withTiles(mended.board, addedTiles(comparison)),
    positions: [...mended.positions, { ...unscored, ...freshFacts(reading, mended.positions[kept], position) }],
  };
  return { game, index: kept + 1, reading };
}

/** A square that was unsure and empty may have held its tile all along. */
function withOverlookedTiles(comparison: Comparison): Comparison | null {
  const { game, reading, kept, added } = comparison;
  const overlooked = added.filter((square) => game.unsure.includes(square));
  if (overlooked.length === 0) return null;
  const tiles = overlooked.map((square) => tileAt(reading.board, square));
  const filled = withPosition({ game, index: kept }, { added: [...game.positions[kept].added, ...overlooked] });
  return compare({ ...filled, board: withTiles(game.board, tiles) }, reading);
}

/** Writes a reading into a game as a position seen before, one between two, or the next. Null where it is none. */
export function addReading(given: Comparison, visit: Visit): Placed | null {
  const comparison = withEmptiedRack(given);
  const { game, reading, kept, added } = comparison;
  const position = seenPosition(reading, added, game);
  const seenBefore = revisit(comparison, position, visit);
  if (seenBefore) return seenBefore;
  if (game.positions.length >= MAX_POSITIONS) return null;
  if (kept < lastIndex(game)) return insert(comparison, position);

  const isLaying = visit.isLive && laysOwnTiles(comparison);
  if (isLaying && reading.scores && String(reading.scores) === String(game.positions[kept].readScores)) {
    const lifted = addedTiles(comparison);
    const board = withoutTiles(reading.board, lifted);
    const { premiums, positions } = game;
    return {
      game,
      index: kept,
      reading: { ...reading, board, premiums, rack: positions[kept].rack },
      lifted,
      wasSeenBefore: true,
    };
  }
  const mayBeUnsubmitted = isLaying && !reading.scores && !reading.turn;
  const placed = append(comparison, { ...position, ...(mayBeUnsubmitted && { mayBeUnsubmitted }) }, visit);
  const filled = withOverlookedTiles(comparison);
  const refilled = filled && addReading(filled, visit);
  if (!refilled) return placed;
  const isExplained = ({ game: written }: Placed): boolean =>
    written.positions.every((_, index) => index < Math.max(1, kept) || leastCostAt(written, index) <= MAX_COST);
  return filled.added.length === 0 || isExplained(refilled) || !isExplained(placed) ? refilled : placed;
}
