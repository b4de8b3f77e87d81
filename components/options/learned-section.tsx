import type { JSX } from 'preact';
import { isFromNewerVersion } from '@/protocol/player-storage';
import { MAX_LEARNED_WORDS } from '@/protocol/words';
import { Callout } from '../common/callout';
import { Section, WordChips } from './controls';
import { useOptions, useSaving } from './options-context';
import { describeForgotten, useUndo } from './use-undo';

export function LearnedSection(): JSX.Element {
  const { storage, stored } = useOptions();
  const { failure, save } = useSaving();
  const words = stored.learnedWords.value.words.toSorted();
  const { remove, notice } = useUndo(save);
  const forget = (unwanted: readonly string[]): void =>
    remove(
      describeForgotten(unwanted),
      storage.forgetLearned(unwanted).then(() => () => storage.relearn(unwanted)),
    );
  return (
    <Section title="Learned words" isLocked={isFromNewerVersion(stored.learnedWords)} failure={failure}>
      <p class="muted">
        A word that stands on your board has been accepted by the game, so it counts as sure from then on.
        {words.length === 0 ? ' None has been learned yet.' : ' One that you forget is not learned again.'}
      </p>
      {stored.learnedWords.notice && <Callout tone="warning">{stored.learnedWords.notice.message}</Callout>}
      {words.length >= MAX_LEARNED_WORDS && (
        <Callout tone="warning">This list is full, so no more are learned.</Callout>
      )}
      <WordChips words={words} onForget={(word) => forget([word])} />
      {notice}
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
