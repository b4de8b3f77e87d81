import type { JSX } from 'preact';
import { Icon } from '../common/icon';

export function WordChips({
  words,
  onForget,
}: {
  words: readonly string[];
  onForget(word: string): void;
}): JSX.Element | null {
  if (words.length === 0) return null;
  return (
    <ul class="chips">
      {words.map((word) => (
        <li key={word}>
          {word}
          <button type="button" aria-label={`Forget ${word}`} title="Forget" onClick={() => onForget(word)}>
            <Icon name="close" />
          </button>
        </li>
      ))}
    </ul>
  );
}
