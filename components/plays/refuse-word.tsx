import type { JSX } from 'preact';
import { onSingleClick } from '../common/single-click';
import { useScopedState } from '../hooks/use-scoped-state';
import { useWorkspace } from '../workspace-context';

/** Lets the player remove a word of a play that the game would not take. Of several words, it asks which. */
export function RefuseWord({ words }: { words: readonly string[] }): JSX.Element {
  const { moveWord } = useWorkspace();
  const distinct = [...new Set(words)];
  const [isAsking, setAsking] = useScopedState(distinct.join(), false);
  const remove = (word: string): ((event: MouseEvent) => void) => onSingleClick(() => moveWord(word, 'removed'));
  if (distinct.length === 1) {
    return (
      <button type="button" class="link refuse" onClick={remove(distinct[0])}>
        Remove {distinct[0]} if the game won’t take it
      </button>
    );
  }
  return (
    <span class="line wraps refuse">
      <button type="button" class="link" aria-expanded={isAsking} onClick={onSingleClick(() => setAsking(!isAsking))}>
        Remove a word if the game won’t take it
      </button>
      {isAsking &&
        distinct.map((word) => (
          <button key={word} type="button" class="button" aria-label={`Remove ${word}`} onClick={remove(word)}>
            {word}
          </button>
        ))}
    </span>
  );
}
