import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { parseWord } from '@/game/finder-input';
import { RULES } from '@/game/rule-sets';
import { GAME_WORDS, type WordStatus } from '@/protocol/words';
import { wordsOnScreen } from '@/session/words-on-screen';
import { Callout } from '../common/callout';
import { DefinitionOf } from '../common/definition';
import { VERBATIM } from '../common/fields';
import { SearchFailure } from '../common/search-failure';
import { useAnswer } from '../hooks/use-answer';
import { useWorkspace } from '../workspace-context';
import { RelatedWords } from './related-words';

function Verdict({ status: { word, playable, sure } }: { status: WordStatus }): JSX.Element {
  const { state, moveWord } = useWorkspace();
  const { rules, dictionary, removed } = wordsOnScreen(state);
  const { hasEvidence } = GAME_WORDS[rules];
  const caveat = `Our dictionary is near ${RULES[rules].name}’s official list, but not the same.`;
  if (!playable) {
    const mend = removed.includes(word)
      ? { label: 'Put it back', run: () => moveWord(word, null) }
      : { label: 'Learn it', run: () => moveWord(word, 'added') };
    return (
      <Callout tone="danger" title={`${word} is not in the dictionary.`} actions={[mend]}>
        {removed.includes(word) ? 'You removed it.' : !hasEvidence && dictionary !== 'own' && caveat}
      </Callout>
    );
  }
  const refuse = { label: 'Remove it if the game won’t take it', run: () => moveWord(word, 'removed') };
  const doubt = hasEvidence
    ? ({ tone: 'warning', text: 'We have not seen the game accept it, so it may be refused.' } as const)
    : ({ tone: 'info', text: caveat } as const);
  return (
    <Callout tone={sure ? 'good' : doubt.tone} title={`${word} is in the dictionary.`} actions={[refuse]}>
      {!sure && doubt.text}
    </Callout>
  );
}

export function Words({ isActive }: { isActive: boolean }): JSX.Element {
  const { state, engine } = useWorkspace();
  const choice = wordsOnScreen(state);
  const scope = `${choice.rules} ${state.answers.round}`;
  const [text, setText] = useState('');
  const typed = parseWord(text);
  const checked = useAnswer(
    typed.ok ? { scope: `${typed.word} ${scope}`, ask: () => engine.checkWord({ query: typed.word, choice }) } : null,
  );
  const twoLetters = useAnswer(isActive ? { scope, ask: () => engine.listTwoLetterWords(choice) } : null);
  const error = checked.error ?? twoLetters.error;
  const status = checked.value;

  return (
    <div class="tool stack padded">
      <label class="field">
        Check a word
        <input
          type="text"
          class="capitals large"
          {...VERBATIM}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      <div class="stack verdict" aria-live="polite">
        {!typed.ok && text.trim().length > 1 && <Callout tone="danger">{typed.problem.message}</Callout>}
        {error && <SearchFailure error={error} />}
        {status && <Verdict status={status} />}
        {status?.playable && <DefinitionOf word={status.word} />}
        {status && <RelatedWords status={status} onPick={setText} />}
        {text.trim().length < 2 && <p class="muted">Type a word, or pick a two-letter word, to see what it means.</p>}
      </div>
      <h2>Two-letter words</h2>
      <ul class="two-letters" aria-label="Two-letter words">
        {twoLetters.value?.map((word) => (
          <li key={word}>
            <button type="button" aria-pressed={status?.word === word} onClick={() => setText(word)}>
              {word}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
