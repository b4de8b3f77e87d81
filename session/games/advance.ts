/**
 * A page shows things that are no positions at all: a misreading, a new board with the old rack, or tiles that are only
 * laid. Each is recorded like any other, and taken out again here as soon as the next reading shows it up.
 */

import { isInOneLine, tilesOn } from '@/game/board';
import { checkPosition } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import type { RememberedGame } from '@/protocol/remembered-game';
import { GAME_WORDS } from '@/protocol/words';
import { leastCostAt, MAX_COST } from './accounts';
import { addReading, PAGE_LAG_MS, type Placed, type Visit } from './add-reading';
import { addedTiles, type Comparison, compare, followsAdvisedSwap, laysOwnTiles } from './compare';
import { lastIndex, setupAt, tileAt, upTo, withPosition } from './positions';
import { restartedAt } from './seen-position';

/** Tiles laid further apart than this may be two plays, with a pass of the opponent's between them. */
const LAYING_MS = 15_000;

const costOf = ({ game, index, wasSeenBefore }: Placed): number => (wasSeenBefore ? 0 : leastCostAt(game, index));

/** A position that stands in for the game's last keeps what the player and the panel gave that one. */
export function keepingNotes(placed: Placed, before: RememberedGame): Placed {
  if (placed.index !== lastIndex(before)) return placed;
  const replaced = before.positions[placed.index];
  const { typedScores, turn, advice, isTyped, cleared, passes, result, isAmbiguous } = replaced;
  const notes = { typedScores, turn, advice, isTyped, cleared, passes, result, isAmbiguous };
  // A file's last position lacks only its rack.
  const fromFile = before.imported && { readScores: replaced.readScores, isOver: replaced.isOver };
  return { ...placed, game: withPosition(placed, { ...notes, ...fromFile, ...placed.game.positions[placed.index] }) };
}

/** Where a false word may be challenged off the board, a page that goes on without the last play shows just that. */
function wasLastPlayWithdrawn({ game, kept, added }: Comparison, { isLive, isOnScreen }: Visit): boolean {
  const last = game.positions[kept + 1];
  const isOnePlay = kept === lastIndex(game) - 1 && isInOneLine(last.added.map((square) => tileAt(game.board, square)));
  return isOnePlay && added.length > 0 && isLive && isOnScreen === true && !GAME_WORDS[rulesOf(game).id].checksWords;
}

/** Writes a reading into its game. Null where it goes another way than the game did. */
export function advance(comparison: Comparison, visit: Visit): Placed | null {
  const { game, reading, kept, added } = comparison;
  const last = lastIndex(game);
  const { isFlawed, mayBeUnsubmitted, isAmbiguous } = game.positions[last];
  const placed = addReading(comparison, visit);
  const withdrawn = !placed && wasLastPlayWithdrawn(comparison, visit) && compare(upTo(game, kept), reading);
  if (withdrawn) return addReading(withdrawn, visit);
  const replacing = (other: Placed): Placed =>
    kept === last && added.length === 0 ? keepingNotes(other, game) : other;
  if (last === 0) {
    // A rack that changes this soon after a game opens was the last game's, and was not swapped.
    const isSoon = visit.isLive && visit.now - game.seenAt < PAGE_LAG_MS;
    const hadOtherRack = isSoon && added.length === 0 && !placed?.wasSeenBefore && !followsAdvisedSwap(comparison);
    return isFlawed || hadOtherRack ? replacing({ game: restartedAt(game, reading), index: 0, reading }) : placed;
  }

  // Screenshots come in any order, so an earlier one says nothing against a later board whose only flaw is its rack.
  const isEarlier = isFlawed && !visit.isLive && tilesOn(reading.board).length < tilesOn(game.board).length;
  if (isEarlier && checkPosition({ ...setupAt(game, last), rack: '' }).ok) return placed;

  const isStillLaying = mayBeUnsubmitted && visit.isLive && !(placed?.wasSeenBefore && placed.index === last);
  const isHalfChanged = added.length === 0 || game.positions[last].added.length === 0;
  const costWithLast = isHalfChanged && placed?.index === last + 1 ? leastCostAt(game, last) + costOf(placed) : 0;
  const earlier = isFlawed || isStillLaying || costWithLast > 0 ? compare(upTo(game, last - 1), reading) : null;
  const withoutLast = earlier && addReading(earlier, visit);
  if (!earlier || !withoutLast) return placed;
  if (isFlawed) return replacing(withoutLast);
  if (isStillLaying && earlier.kept === last - 1) {
    const laid = game.positions[last].added.toSorted((a, b) => a - b);
    if (kept < last) return { ...withoutLast, game: withPosition({ ...withoutLast, index: last - 1 }, { laid }) };
    if (laysOwnTiles(earlier) && isInOneLine(addedTiles(earlier))) {
      const isSlow = isAmbiguous || visit.now - game.seenAt > LAYING_MS;
      return isSlow ? { ...withoutLast, game: withPosition(withoutLast, { isAmbiguous: true }) } : withoutLast;
    }
  }
  // The board and the rack need not change together. A position that only adds to the cost was seen in between.
  return costOf(withoutLast) <= MAX_COST && costOf(withoutLast) < costWithLast ? withoutLast : placed;
}
