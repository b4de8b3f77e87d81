import type { JSX } from 'preact';
import { RULES } from '@/game/rule-sets';
import { isFromNewerVersion } from '@/protocol/player-storage';
import { GAME_WORDS, MAX_LEARNED_WORDS } from '@/protocol/words';
import { Callout } from '../common/callout';
import { Section, WordChips } from './controls';
import { useOptions, useSaving } from './options-context';
import { describeForgotten, useUndo } from './use-undo';

export function LearnedSection(): JSX.Element {
  const {
    storage,
    rules,
    words: { learnedWords },
  } = useOptions();
  const { failure, save } = useSaving();
  const words = learnedWords.value.words.toSorted();
  const { remove, notice } = useUndo(save, rules);
  const forget = (unwanted: readonly string[]): void =>
    remove(
      describeForgotten(unwanted),
      storage.forgetLearned(unwanted, rules).then(() => () => storage.relearn(unwanted, rules)),
    );
  if (!GAME_WORDS[rules].checksWords) {
    return (
      <Section title="Learned words" isLocked={false}>
        <p class="muted">
          A false word stays on a {RULES[rules].name} board unless it is challenged, so you are asked before one is
          learned. It then joins your added words.
        </p>
      </Section>
    );
  }
  return (
    <Section title="Learned words" isLocked={isFromNewerVersion(learnedWords)} failure={failure}>
      <p class="muted">
        A word that stands on your board has been accepted by the game, so it{' '}
        {GAME_WORDS[rules].hasEvidence ? 'counts as sure' : 'is suggested too'} from then on.
        {words.length === 0 ? ' None has been learned yet.' : ' One that you forget is not learned again.'}
      </p>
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
