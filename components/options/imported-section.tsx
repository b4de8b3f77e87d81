import type { JSX } from 'preact';
import type { DictionarySettings } from '@/protocol/settings';
import { MAX_LIST_MEGABYTES } from '@/protocol/word-list';
import type { ImportedList } from '@/protocol/words';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { FileButton } from '../common/file-button';
import { onSingleClick } from '../common/single-click';
import { useAnswer } from '../hooks/use-answer';
import { Section } from './controls';
import { useOptions, useSaving } from './options-context';
import { useUndo } from './use-undo';

function describeUse({ dictionary, addImported }: DictionarySettings): string {
  if (dictionary === 'own') return 'in use by itself';
  return addImported ? 'in use on top of the dictionary' : 'not in use';
}

export function ImportedSection({ isLocked, onFile }: { isLocked: boolean; onFile(file: File): void }): JSX.Element {
  const { storage, rules, words } = useOptions();
  const { failure, save } = useSaving();
  const { remove, notice } = useUndo(save, rules);
  const { imported, earlierLists } = words.ownWords.value;
  const fault = useAnswer(
    imported && { scope: imported.id, ask: () => storage.findFaultOfImported(imported.id) },
  ).value;
  const deleteOnClick = ({ id, name }: ImportedList): ((event: MouseEvent) => void) =>
    onSingleClick(() => remove(`Deleted ${name}.`, storage.deleteList(id, rules)));
  return (
    <Section title="Your word list" isLocked={isLocked} failure={failure}>
      <p class="muted">
        Play with a list of your own, by itself or on top of a built-in dictionary. Give it a text, CSV or JSON file of
        up to {MAX_LIST_MEGABYTES} MB, zipped or not. You see what was found before anything changes.
      </p>
      {imported && (
        <p class="imported-list" aria-live="polite">
          <strong>{imported.name}</strong>
          <span class="muted">
            {countOf(imported.wordCount, 'word')}, {fault ? 'cannot be used' : describeUse(words.settings.value)}
          </span>
        </p>
      )}
      {fault && <Callout tone="warning">{fault.message}</Callout>}
      <div class="buttons">
        <FileButton name="dictionary-file" onFile={onFile}>
          {imported ? 'Import another list…' : 'Import a word list…'}
        </FileButton>
        {imported && (
          <button type="button" class="button" onClick={deleteOnClick(imported)}>
            Delete this list
          </button>
        )}
      </div>
      {earlierLists.length > 0 && <h3>Lists that you had before</h3>}
      <ul class="earlier-lists" aria-label="Lists that you had before" hidden={earlierLists.length === 0}>
        {earlierLists.map((list) => (
          <li key={list.id} class="line wraps">
            <span class="grow">
              <strong>{list.name}</strong> <span class="muted">{countOf(list.wordCount, 'word')}</span>
            </span>
            <button
              type="button"
              class="button"
              onClick={onSingleClick(() => save(storage.useEarlierList(list.id, rules)))}
            >
              Use <span class="visually-hidden">{list.name} </span>again
            </button>
            <button type="button" class="button" onClick={deleteOnClick(list)}>
              Delete<span class="visually-hidden"> {list.name}</span>
            </button>
          </li>
        ))}
      </ul>
      {notice}
    </Section>
  );
}
