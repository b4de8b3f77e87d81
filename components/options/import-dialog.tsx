import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { RULES } from '@/game/rule-sets';
import type { ImportProgress, OnProgress, OpenList } from '@/protocol/word-list';
import { builtInFor, type ImportedList, type OwnList } from '@/protocol/words';
import { capitalise, countOf, formatCount } from '@/utils/wording';
import { Callout } from '../common/callout';
import { Choice } from './controls';
import { PreviewOfList } from './list-preview';
import { useOptions } from './options-context';
import { useImport } from './use-import';

export interface ImportRequest {
  readonly file: File;
  readonly into: OwnList | 'dictionary';
}

const STAGES: Readonly<Record<ImportProgress['stage'], string>> = {
  reading: 'Reading the file…',
  building: 'Building the dictionary…',
  saving: 'Saving…',
};
/** By itself, a list shorter than this would hardly ever give a play. */
const WHOLE_DICTIONARY = 20_000;

/** A list with less than this share of the last one's words may have been cut short. */
const SUSPICIOUS_SHARE = 0.8;

function Replacing({ list, wordCount }: { list: ImportedList; wordCount: number }): JSX.Element {
  const text = `This replaces your list from ${list.name}, which is kept in case you want it back.`;
  if (wordCount >= SUSPICIOUS_SHARE * list.wordCount) return <p class="muted">{text}</p>;
  return (
    <Callout
      tone="warning"
      title={`Your list has ${countOf(list.wordCount, 'word')}, and this one only ${formatCount(wordCount)}.`}
    >
      {text}
    </Callout>
  );
}

export function ImportDialog({ file, into, onClose }: ImportRequest & { onClose(): void }): JSX.Element {
  const { storage, rules, words } = useOptions();
  const { dictionary } = words.settings.value;
  const { imported } = words.ownWords.value;
  const { preview, progress, failure, read, finish } = useImport(file);
  const [chosenAlone, setChosenAlone] = useState<boolean>();
  const [idAtStart] = useState(imported?.id);
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);

  const isAlone = chosenAlone ?? (dictionary === 'own' || (preview?.wordCount ?? 0) >= WHOLE_DICTIONARY);
  const base = builtInFor(dictionary, rules);
  const store = async (list: OpenList, onProgress: OnProgress): Promise<void> => {
    if (into !== 'dictionary') return storage.moveWords(await list.words(), into, rules);
    await list.install(onProgress);
    await storage.chooseDictionary({ dictionary: isAlone ? 'own' : base, addImported: !isAlone }, rules);
  };
  const confirm = async (): Promise<void> => {
    if (await finish(store)) dialog.current?.close();
  };

  // Once the new list is being written, it is too late to call it off.
  const isSaving = progress?.stage === 'saving';
  return (
    <dialog
      ref={dialog}
      aria-labelledby="import-title"
      onCancel={(event) => isSaving && event.preventDefault()}
      onClose={onClose}
    >
      <h2 id="import-title">
        Import {file.name} for {RULES[rules].name}
      </h2>
      {preview && (
        <fieldset disabled={progress !== null && progress.stage !== 'reading'} aria-labelledby="import-title">
          <PreviewOfList preview={preview} onTake={read} />
          {into === 'dictionary' ? (
            <>
              <h3 id="use-title">How to use the list</h3>
              <div class="side-by-side" role="radiogroup" aria-labelledby="use-title">
                <Choice group="use" label="By itself" checked={isAlone} onChange={() => setChosenAlone(true)}>
                  As your whole dictionary.
                </Choice>
                <Choice
                  group="use"
                  label={`On top of ${capitalise(base)}`}
                  checked={!isAlone}
                  onChange={() => setChosenAlone(false)}
                >
                  Play with both together.
                </Choice>
              </div>
            </>
          ) : (
            <p>They will join your {into} words.</p>
          )}
          {into === 'dictionary' && imported && <Replacing list={imported} wordCount={preview.wordCount} />}
        </fieldset>
      )}
      <div role="alert">
        {failure && (
          <Callout tone="danger" title="The import failed.">
            {failure}{' '}
            {imported?.id === idAtStart ? 'Your words stay as they were.' : 'The list is stored, but not yet chosen.'}
          </Callout>
        )}
      </div>
      <div class="dialog-end line">
        {progress && (
          <label class="line">
            {STAGES[progress.stage]}
            <progress value={progress.share} />
          </label>
        )}
        <button type="button" class="button" disabled={isSaving} onClick={() => dialog.current?.close()}>
          {failure && !preview ? 'Close' : 'Cancel'}
        </button>
        {preview && (
          <button
            type="button"
            class="button primary"
            disabled={progress !== null || preview.doubt !== null}
            onClick={confirm}
          >
            Import
          </button>
        )}
      </div>
    </dialog>
  );
}
