import { waitFor } from '@/cli/harness/wait';
import type { RememberedGame } from '@/protocol/remembered-game';
import type { Harness } from '@/tests/support/browser/harness';
import { readStorage } from '../harness/storage';

export async function storedGames(harness: Harness): Promise<RememberedGame[]> {
  const items = Object.entries(await readStorage(harness)).filter(([key]) => key.startsWith('game:'));
  return items.map(([, item]) => (item as { value: RememberedGame }).value);
}

export function waitForStoredGames(
  harness: Harness,
  accept: (games: RememberedGame[]) => boolean,
): Promise<RememberedGame[]> {
  return waitFor('the stored games', () => storedGames(harness), accept);
}
