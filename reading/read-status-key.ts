import type { ReadStatus } from '@/protocol/read-status';

/** Confidences waver with every hover effect, and attempts with every decoration: neither makes a read status new. */
export function keyOf(readStatus: ReadStatus | null): string {
  return JSON.stringify(readStatus, (key, value) => (key === 'confidence' || key === 'attempts' ? undefined : value));
}
