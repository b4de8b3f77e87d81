// A typed board may be the game's next position, or only a move that the player wonders about. It stays in the game
// until the game is seen to go another way.

import type { RememberedGame } from '@/protocol/remembered-game';
import type { Placed } from './add-reading';
import { lastIndex, upTo, withPosition } from './positions';

/** Marks a position that is known only from typing, and takes the mark off once it has been seen. */
export function withTypedMark(placed: Placed, isTyped: boolean): Placed {
  const isMarked = placed.game.positions[placed.index].isTyped === true;
  const isKnown = placed.index === 0 || placed.wasSeenBefore;
  return isTyped === isMarked || (isTyped && isKnown) ? placed : { ...placed, game: withPosition(placed, { isTyped }) };
}

/** The game without the typed positions at its end. Null where it ends in none. */
export function withoutTypedEnd(game: RememberedGame): RememberedGame | null {
  const lastSeen = game.positions.findLastIndex(({ isTyped }) => !isTyped);
  return lastSeen >= 0 && lastSeen < lastIndex(game) ? upTo(game, lastSeen) : null;
}
