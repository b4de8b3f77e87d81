import type { JSX } from 'preact';
import type { WordStatus } from '@/protocol/words';

/** The words that one more letter makes of a word, and those of the same letters. Each can be looked up in turn. */
export function RelatedWords({ status, onPick }: { status: WordStatus; onPick(word: string): void }): JSX.Element {
  const { word, frontHooks, backHooks, anagrams } = status;
  const groups: Readonly<Record<string, readonly string[]>> = {
    'Front hooks': frontHooks.map((letter) => letter + word),
    'Back hooks': backHooks.map((letter) => word + letter),
    Anagrams: anagrams,
  };
  return (
    <dl class="related-words">
      {Object.entries(groups).map(([name, words]) => (
        <div key={name}>
          <dt class="muted">{name}</dt>
          <dd>
            {words.length === 0 && 'None'}
            {words.map((other) => (
              <button key={other} type="button" class="link" onClick={() => onPick(other)}>
                {other}
              </button>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}
