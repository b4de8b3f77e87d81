import type { JSX } from 'preact';
import { browser } from 'wxt/browser';
import { gameMemory } from '@/services/storage/remembered-games';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { useStored } from '../hooks/use-stored';

/** Why games are missing from the list, or will not stay in it. */
export function MemoryNotices({ unreadableCount }: { unreadableCount: number }): JSX.Element {
  const memory = useStored(gameMemory);
  const isOff = memory !== undefined && (!memory.value.isOn || memory.notice !== undefined);
  return (
    <>
      {browser.extension.inIncognitoContext && <Callout>No game is kept from a private window.</Callout>}
      {isOff && <Callout>Remembering is off, so new turns last only until their tab closes.</Callout>}
      {unreadableCount > 0 && (
        <Callout tone="warning">
          {countOf(unreadableCount, 'stored game')} could not be read: damaged, or from a newer version.
        </Callout>
      )}
    </>
  );
}
