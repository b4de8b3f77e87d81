import { checkPosition } from '@/game/position';
import type { Sighting } from '@/protocol/sighting';

/** A valid board with its rack. */
export function isComplete(sighting: Sighting): boolean {
  return sighting.state === 'read' && checkPosition(sighting.reading).ok;
}

/** A board that is changing outranks a flawed one, since it may be about to become complete. */
function rankOf(sighting: Sighting): number {
  return isComplete(sighting) ? 4 : { reading: 3, read: 2, failed: 1, none: 0 }[sighting.state];
}

/** The most useful of what several frames have seen. The first wins a tie. */
export function bestOf<Seen extends { readonly sighting: Sighting }>(candidates: readonly Seen[]): Seen | undefined {
  return candidates.toSorted((a, b) => rankOf(b.sighting) - rankOf(a.sighting))[0];
}
