import type { ReadStatus } from '@/protocol/read-status';

/** The key leaves out the attempts, which differ with every decoration of the page and make no read status new. */
export function keyOf(readStatus: ReadStatus | null): string {
  return JSON.stringify(readStatus, (key, value) => (key === 'attempts' ? undefined : value));
}
