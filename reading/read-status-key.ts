import type { ReadStatus } from '@/protocol/read-status';
import { withoutFacts } from './numbers/game-facts';

/** The key leaves out the attempts, which differ with every decoration of the page and make no read status new. */
export function keyOf(readStatus: ReadStatus | null): string {
  return JSON.stringify(readStatus, (key, value) => (key === 'attempts' ? undefined : value));
}

/** This key stays the same when only a score or the count of tiles changes. */
export function keyWithoutFacts(readStatus: ReadStatus | null): string {
  return keyOf(
    readStatus?.state === 'read' ? { ...readStatus, reading: withoutFacts(readStatus.reading) } : readStatus,
  );
}
