import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Settings } from '@/protocol/settings';
import { MAX_LIST_MEGABYTES } from '@/protocol/word-list';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { FileButton } from '../common/file-button';
import { useAnswer } from '../hooks/use-answer';
import { Section } from './controls';
import { useOptions, useSaving } from './options-context';

function describeUse({ dictionary, addImported }: Settings): string {
  if (dictionary === 'own') return 'in use by itself';
  return addImported ? 'in use on top of the dictionary' : 'not in use';
}

export function ImportedSection({ isLocked, onFile }: { isLocked: boolean; onFile(file: File): void }): JSX.Element {
  const { storage, stored, imported } = useOptions();
  const { failure, save } = useSaving();
  const [isAsking, setIsAsking] = useState(false);
  const fault = useAnswer(
    imported && { scope: imported.id, ask: () => storage.findFaultOfImported(imported.id) },
  ).value;
  const remove = (): void => {
    setIsAsking(false);
    void save(storage.removeImported());
  };
  return (
    <Section title="Your word list" isLocked={isLocked} failure={failure}>
      <p class="muted">
        Play with a list of your own, by itself or on top of a built-in dictionary. Pick or drop a text, CSV or JSON
        file of up to {MAX_LIST_MEGABYTES} MB, zipped or not. You see what was found before anything changes.
      </p>
      {imported && (
        <p class="imported-list" aria-live="polite">
          <strong>{imported.name}</strong>
          <span class="muted">
            {countOf(imported.wordCount, 'word')}, {fault ? 'cannot be used' : describeUse(stored.settings.value)}
          </span>
        </p>
      )}
      {fault && <Callout tone="warning">{fault.message}</Callout>}
      <div class="buttons">
        <FileButton name="dictionary-file" onFile={onFile}>
          {imported ? 'Import another list…' : 'Import a word list…'}
        </FileButton>
        {imported && (
          <button type="button" class="button" aria-expanded={isAsking} onClick={() => setIsAsking(!isAsking)}>
            Delete this list
          </button>
        )}
      </div>
      {imported && isAsking && (
        <Callout
          tone="warning"
          actions={[
            { label: 'Delete', run: remove },
            { label: 'Keep', run: () => setIsAsking(false) },
          ]}
        >
          To get it back, you will need its file.
        </Callout>
      )}
    </Section>
  );
}
