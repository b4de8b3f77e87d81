import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Undo } from '@/protocol/player-storage';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import type { Saving } from './options-context';

interface Deletion {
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

/** What a section deletes can be undone, latest first, for as long as the page is open. */
export function useUndo(save: Saving['save']): Undoable {
  const [deletions, setDeletions] = useState<readonly Deletion[]>([]);
  const last = deletions.at(-1);
  const undoLast = async (): Promise<void> => {
    if (last && (await save(last.undo()))) setDeletions((all) => all.filter((deletion) => deletion !== last));
  };
  return {
    remove: (text, work) => void save(work.then((undo) => setDeletions((all) => [...all, { text, undo }]))),
    notice: (
      <div class="undo" aria-live="polite">
        {last && <Callout actions={[{ label: 'Undo', run: undoLast }]}>{last.text}</Callout>}
      </div>
    ),
  };
}
