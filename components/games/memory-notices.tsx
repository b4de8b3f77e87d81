import type { JSX } from 'preact';
import type { Host } from '@/protocol/host';
import { isMemoryOn, type StoredPreferences } from '@/protocol/player-storage';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';

interface Props {
  readonly gameMemory: StoredPreferences['gameMemory'] | undefined;
  readonly host: Host;
  readonly unreadableCount: number;
}

/** Why games are missing from the list, or will not stay in it. */
export function MemoryNotices({ gameMemory, host, unreadableCount }: Props): JSX.Element {
  const isOff = gameMemory && !isMemoryOn(gameMemory);
  return (
    <>
      {host.isPrivate && <Callout>No game is kept from a private window.</Callout>}
      {host.storageWarning && !isOff && <Callout tone="warning">{host.storageWarning}</Callout>}
      {isOff && <Callout>Remembering is off, so new turns last only until their tab closes.</Callout>}
      {unreadableCount > 0 && (
        <Callout tone="warning">
          {countOf(unreadableCount, 'stored game')} could not be read: damaged, or from a newer version.
        </Callout>
      )}
    </>
  );
}
