import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { parseWord } from '@/game/finder-input';
import { DEFAULT_RULES } from '@/game/rules';
import type { OwnList } from '@/protocol/words';
import { capitalise, formatCount } from '@/utils/wording';
import { Callout } from '../common/callout';
import { FileButton } from '../common/file-button';
import { WordChips } from './controls';
import { useOptions, useSaving } from './options-context';
import { describeForgotten, useUndo } from './use-undo';

const FIRST_SHOWN = 30;
const WORDING = {
  added: { about: 'The game accepts these, but the dictionary lacks them.', verb: 'Add' },
  removed: { about: 'The game refuses these, so no play will form them.', verb: 'Remove' },
} as const;

interface Props {
  readonly list: OwnList;
  readonly words: readonly string[];
  onFile(file: File): void;
}

export function WordListEditor({ list, words, onFile }: Props): JSX.Element {
  const { storage, host, rules } = useOptions();
  const { about, verb } = WORDING[list];
  const { failure, save } = useSaving();
  const [typed, setTyped] = useState('');
  const [typo, setTypo] = useState<string | null>(null);
  const { remove, notice } = useUndo(save, rules);
  const [showsAll, setShowsAll] = useState(false);
  const field = useRef<HTMLInputElement>(null);

  const exportWords = (): Promise<void> => {
    const lines = [`# Words with Hints: ${list} words`, ...words];
    // As elsewhere, the default game goes unnamed.
    const name = rules === DEFAULT_RULES ? `${list}-words.txt` : `${list}-words-${rules}.txt`;
    return host.saveFile(name, `${lines.join('\n')}\n`);
  };
  const enter = async (event: Event): Promise<void> => {
    event.preventDefault();
    const parsed = (typed.match(/[^\s,;]+/g) ?? []).map((text) => ({ text, ...parseWord(text) }));
    const faulty = parsed.find((entry) => !entry.ok);
    setTypo(faulty ? `“${faulty.text}”: ${faulty.problem.message}` : null);
    if (faulty) return;
    const entered = parsed.flatMap((entry) => (entry.ok ? [entry.word] : []));
    // The player may have typed on while it was saved.
    if (await save(storage.moveWords(entered, list, rules))) setTyped((now) => (now === typed ? '' : now));
  };
  // The button that was pressed goes away, so the keyboard needs somewhere to stay.
  const forget = (unwanted: readonly string[]): void => {
    field.current?.focus({ preventScroll: true });
    remove(
      describeForgotten(unwanted),
      storage.moveWords(unwanted, null, rules).then(() => () => storage.moveWords(unwanted, list, rules)),
    );
  };

  const shown = showsAll ? words : words.slice(0, FIRST_SHOWN);
  const error = typo ?? failure?.message;
  return (
    <section class="word-list stack" aria-labelledby={`${list}-title`}>
      <header>
        <h3 id={`${list}-title`}>{capitalise(list)} words</h3>
        <span class="muted">{words.length > 0 ? formatCount(words.length) : 'None yet'}</span>
      </header>
      <p class="muted">{about}</p>
      <form onSubmit={enter}>
        <input
          ref={field}
          aria-label={`Words to ${verb.toLowerCase()}`}
          placeholder="One or more words"
          autocomplete="off"
          spellcheck={false}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <button type="submit" class="button">
          {verb}
        </button>
      </form>
      <div role="alert">{error && <Callout tone="danger">{error}</Callout>}</div>
      <WordChips words={shown} onForget={(word) => forget([word])} />
      {notice}
      <div class="buttons">
        {words.length > FIRST_SHOWN && (
          <button type="button" class="button" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? 'Show fewer' : 'Show all'}
          </button>
        )}
        <FileButton name={list} onFile={onFile}>
          Import<span class="visually-hidden"> {list} words</span>…
        </FileButton>
        <button type="button" class="button" disabled={words.length === 0} onClick={exportWords}>
          Export<span class="visually-hidden"> {list} words</span>
        </button>
        <button type="button" class="button" disabled={words.length === 0} onClick={() => forget(words)}>
          Clear<span class="visually-hidden"> {list} words</span>
        </button>
      </div>
    </section>
  );
}
