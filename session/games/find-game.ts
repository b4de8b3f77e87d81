import { hasTiles, isInOneLine } from '@/game/board';
import type { Reading } from '@/game/reading';
import { EMPTY, holdsAll, RACK_SIZE, rackTiles, tilesMissing } from '@/game/rules';
import type { RememberedGame } from '@/protocol/remembered-game';
import { addsTile } from '../corrections';
import { leastCostAt, MAX_COST } from './accounts';
import type { Placed, Visit } from './add-reading';
import { advance } from './advance';
import { addedTiles, type Comparison, compare, followsAdvisedSwap, rackTilesLost } from './compare';
import { withEarlierPosition } from './earlier-position';
import { lastIndex, upTo, withPosition } from './positions';
import { withoutTypedEnd } from './typed-positions';

interface Candidate {
  readonly placed: Placed;
  /** This is 0 where the shared tiles alone prove nothing. */
  readonly sharedCount: number;
  readonly cost: number;
  readonly isOnScreen: boolean;
}

const SEEN_BEFORE_COST = -1;
/** Many empty boards may be waiting, and one of them would explain any unlikely account. */
const OPENING_COST = 1;
/** This costs more than any account that is believed. */
const UNSEEN_TURNS_COST = MAX_COST + 1;
const UNKNOWN_RACK_COST = MAX_COST + 2;

/** Games may open with the same word, so until they go on, only the rack tells them apart. Null is another game. */
function costByRack(comparison: Comparison, placed: Placed, isOnScreen: boolean): number | null {
  const { game, reading, kept, added, sharedCount } = comparison;
  const before = game.positions[kept];
  if (!hasTiles(reading.board) && hasTiles(placed.game.board)) return null;
  // Another rack is another game, unless the player was told to swap those very tiles.
  if (isOnScreen && followsAdvisedSwap(comparison) && leastCostAt(placed.game, placed.index) <= MAX_COST)
    return OPENING_COST;
  if (added.length === 0) {
    const newTileCount = tilesMissing(reading.rack ?? '', before.rack).length;
    const isWhole = reading.rack?.length === before.rack.length && before.rack !== '';
    if (isWhole && (placed.wasSeenBefore ?? newTileCount === 0)) return SEEN_BEFORE_COST;
    const isAlike = newTileCount === 0 || (isOnScreen && before.isFlawed);
    return isAlike && (isOnScreen || sharedCount > 1) ? UNSEEN_TURNS_COST : null;
  }
  const cost =
    placed.index > 0 ? Math.min(leastCostAt(placed.game, placed.index), UNSEEN_TURNS_COST) : UNSEEN_TURNS_COST;
  const lost = rackTilesLost(comparison);
  // An empty board is shared by all games, so it takes a play from the very rack that was seen there.
  if (sharedCount < 2) return cost <= OPENING_COST && lost === 0 ? cost : null;
  if (cost <= MAX_COST || (lost === 0 && !before.isFlawed)) return cost;
  // A rack that was not read whole says nothing, and one tile can go astray in turns that were not seen.
  const isRackUnknown = before.isFlawed || (reading.rack ?? '').length < before.rack.length;
  return isRackUnknown || (lost === 1 && added.length > RACK_SIZE) ? UNKNOWN_RACK_COST : null;
}

/** Every reading keeps the tiles of an empty board. Most games that start with one are ruled out here, and cheaply. */
function sharesOnlyEmptyBoard(comparison: Comparison): boolean {
  const { game, kept, added, sharedCount } = comparison;
  if (sharedCount > 0) return false;
  const hasGoneOn = game.positions.slice(kept + 1).some(({ isFlawed }) => !isFlawed);
  return hasGoneOn || added.length > 2 * RACK_SIZE || rackTilesLost(comparison) > 0;
}

/** A first word that took tiles from the rack and has others too is a play that was lengthened, or another game's. */
function mayOpenAnotherGame(comparison: Comparison): boolean {
  const { game, reading, kept, sharedCount } = comparison;
  const [word, { rack }] = [addedTiles(comparison), game.positions[kept]];
  const hasOwnTiles = tilesMissing(rack, reading.rack ?? '') !== '';
  return sharedCount === 0 && isInOneLine(word) && hasOwnTiles && !holdsAll(rack, rackTiles(word));
}

/** Screenshots may be picked in any order. */
function earlierCandidateOf(game: RememberedGame, reading: Reading, isOnScreen: boolean): Candidate | null {
  const earlier = withEarlierPosition(game, reading);
  if (!earlier) return null;
  const placed = { game: earlier.game, index: 0, reading };
  if (earlier.isDistinctive) return { placed, sharedCount: earlier.sharedCount, cost: 0, isOnScreen };
  const cost = leastCostAt(earlier.game, 1);
  return cost <= OPENING_COST ? { placed, sharedCount: 0, cost, isOnScreen } : null;
}

/** A corrected square may hold another letter, but a tile that the player typed in is never read away again. */
function lacksTypedTile({ corrections }: RememberedGame, { board }: Reading): boolean {
  return corrections.squares.some((square) => addsTile(square) && board[square.row]?.[square.col] === EMPTY);
}

function candidateOf(game: RememberedGame, reading: Reading, visit: Visit, isOnScreen: boolean): Candidate | null {
  if (lacksTypedTile(game, reading)) return null;
  const comparison = compare(game, reading);
  if (!comparison) return visit.isLive ? null : earlierCandidateOf(game, reading, isOnScreen);
  if (!isOnScreen && sharesOnlyEmptyBoard(comparison)) return null;
  const placed = advance(comparison, { ...visit, isOnScreen });
  if (!placed) return null;
  if (comparison.isDistinctive) return { placed, sharedCount: comparison.sharedCount, cost: 0, isOnScreen };
  // The rack of a flawed position says little, so the one before it speaks for the game.
  const last = lastIndex(game);
  const sound = last > 0 && game.positions[last].isFlawed ? compare(upTo(game, last - 1), reading) : null;
  const cost = costByRack(sound ?? comparison, placed, isOnScreen);
  if (cost === null) return null;
  const isAmbiguous = !(visit.isLive && isOnScreen) && mayOpenAnotherGame(comparison);
  const marked = isAmbiguous ? { ...placed, game: withPosition(placed, { isAmbiguous }) } : placed;
  return { placed: marked, sharedCount: 0, cost, isOnScreen };
}

function candidateDespiteTyping(
  game: RememberedGame,
  reading: Reading,
  visit: Visit,
  isOnScreen: boolean,
): Candidate | null {
  const candidate = candidateOf(game, reading, visit, isOnScreen);
  const seen = !candidate && withoutTypedEnd(game);
  return seen ? candidateOf(seen, reading, visit, isOnScreen) : candidate;
}

/**
 * The remembered game that a reading belongs to, with the reading written into it. Null where there is none, or where
 * two have an equal claim. `readingFor` gives the reading as each game's corrections make it.
 */
export function findGame(
  games: readonly RememberedGame[],
  readingFor: (game: RememberedGame) => Reading,
  visit: Visit,
  onScreenId: string | undefined,
): Placed | null {
  const [best, second] = games
    .flatMap((game) => candidateDespiteTyping(game, readingFor(game), visit, game.id === onScreenId) ?? [])
    .sort(
      (a, b) =>
        b.sharedCount - a.sharedCount ||
        a.cost - b.cost ||
        Number(b.isOnScreen) - Number(a.isOnScreen) ||
        b.placed.game.seenAt - a.placed.game.seenAt,
    );
  if (!best) return null;
  const isClear =
    best.sharedCount > 0 || best.cost === SEEN_BEFORE_COST || (best.isOnScreen && best.placed.wasSeenBefore);
  return isClear || second?.cost !== best.cost ? best.placed : null;
}
