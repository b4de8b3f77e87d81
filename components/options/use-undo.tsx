import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Undo } from '@/protocol/player-storage';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import type { Saving } from './options-context';

interface Deletion {
  readonly scope: string;
  readonly text: string;
  readonly undo: Undo;
}

interface Undoable {
  /** `text` says what was done. */
  remove(text: string, work: Promise<Undo>): void;
  /** Tells of the last deletion, and once that is undone, of the one before. */
  readonly notice: JSX.Element;
}

export const describeForgotten = (words: readonly string[]): string =>
  `Forgot ${words.length === 1 ? words[0] : countOf(words.length, 'word')}.`;

/**
 * What a section deletes can be undone, latest first, for as long as the page is open. A deletion is told of only in
 * the scope that it was made in, such as one game's words.
 */
export function useUndo(save: Saving['save'], scope = ''): Undoable {
  const [deletions, setDeletions] = useState<readonly Deletion[]>([]);
  const last = deletions.findLast((deletion) => deletion.scope === scope);
  const undoLast = async (): Promise<void> => {
    if (last && (await save(last.undo()))) setDeletions((all) => all.filter((deletion) => deletion !== last));
  };
  return {
    remove: (text, work) => void save(work.then((undo) => setDeletions((all) => [...all, { scope, text, undo }]))),
    notice: (
      <div class="undo" aria-live="polite">
        {last && <Callout actions={[{ label: 'Undo', run: undoLast }]}>{last.text}</Callout>}
      </div>
    ),
  };
}
