import type { JSX } from 'preact';
import { isMemoryOn, type StoredPreferences } from '@/protocol/player-storage';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';

interface Props {
  readonly gameMemory: StoredPreferences['gameMemory'] | undefined;
  readonly isPrivate: boolean;
  readonly unreadableCount: number;
}

/** Why games are missing from the list, or will not stay in it. */
export function MemoryNotices({ gameMemory, isPrivate, unreadableCount }: Props): JSX.Element {
  const isOff = gameMemory && !isMemoryOn(gameMemory);
  return (
    <>
      {isPrivate && <Callout>No game is kept from a private window.</Callout>}
      {isOff && <Callout>Remembering is off, so new turns last only until their tab closes.</Callout>}
      {unreadableCount > 0 && (
        <Callout tone="warning">
          {countOf(unreadableCount, 'stored game')} could not be read: damaged, or from a newer version.
        </Callout>
      )}
    </>
  );
}
