import { checkPosition } from '@/game/position';
import type { ReadStatus } from '@/protocol/read-status';

/** A valid board with its rack. */
export function isComplete(readStatus: ReadStatus): boolean {
  return readStatus.state === 'read' && checkPosition(readStatus.reading).ok;
}

/** A board that is changing outranks a flawed one, since it may be about to become complete. */
function rankOf(readStatus: ReadStatus): number {
  return isComplete(readStatus) ? 4 : { changing: 3, read: 2, failed: 1, none: 0 }[readStatus.state];
}

/** The most useful of what several frames have seen. The first wins a tie. */
export function bestOf<Seen extends { readonly readStatus: ReadStatus }>(
  candidates: readonly Seen[],
): Seen | undefined {
  return candidates.toSorted((a, b) => rankOf(b.readStatus) - rankOf(a.readStatus))[0];
}
