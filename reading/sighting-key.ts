import type { Sighting } from '@/protocol/sighting';

/** Confidences waver with every hover effect, and attempts with every decoration: neither makes a sighting new. */
export function keyOf(sighting: Sighting | null): string {
  return JSON.stringify(sighting, (key, value) => (key === 'confidence' || key === 'attempts' ? undefined : value));
}
