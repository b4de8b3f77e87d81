import type { JSX } from 'preact';
import { isFromNewerVersion, type StoredPreferences } from '@/protocol/player-storage';
import { Callout } from '../common/callout';
import { Section, WordChips } from './controls';
import { useSaving, useStorage } from './options-context';

export function LearnedSection({ stored }: { stored: StoredPreferences['learnedWords'] }): JSX.Element {
  const storage = useStorage();
  const { failure, save } = useSaving();
  const words = stored.value.words.toSorted();
  const forget = (unwanted: readonly string[]): void => void save(storage.forgetLearned(unwanted));
  return (
    <Section title="Learned words" isLocked={isFromNewerVersion(stored)} failure={failure}>
      <p class="muted">
        A word that stands on your board has been accepted by the game, so it counts as sure from then on.
        {words.length === 0 ? ' None has been learned yet.' : ' One that you forget is not learned again.'}
      </p>
      {stored.notice && <Callout tone="warning">{stored.notice.message}</Callout>}
      <WordChips words={words} onForget={(word) => forget([word])} />
      {words.length > 1 && (
        <div class="buttons">
          <button type="button" class="button" onClick={() => forget(words)}>
            Forget all learned words
          </button>
        </div>
      )}
    </Section>
  );
}
