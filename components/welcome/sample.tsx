import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { WWF } from '@/game/rule-sets/wwf';
import { SAMPLE_READING } from '@/game/sample-board';
import type { PlayerStorage, StoredPreferences } from '@/protocol/player-storage';
import { DEFAULT_SETTINGS, type HelpKind } from '@/protocol/settings';
import { defaultDictionaryOf, forEachGame, plainChoice } from '@/protocol/words';
import { settingsOf } from '@/session/help';
import { playsOf } from '@/session/plays';
import { runSession } from '@/session/runner';
import { situationOf } from '@/session/situation';
import { StillBoard } from '../board/still-board';
import { TileFace } from '../common/tile';
import { useHints } from '../hooks/use-hints';
import { usePreview } from '../hooks/use-preview';
import { useStore } from '../hooks/use-store';
import { GoodWords } from '../plays/good-words';
import { Hints } from '../plays/hints';
import { SuggestionList } from '../plays/suggestion-list';
import { type Surroundings, useWorkspace, WorkspaceContext } from '../workspace-context';

/** A sample has settings of its own, meets none of the player's games, and is never stored. */
function storageOfSample(storage: PlayerStorage, help: HelpKind): PlayerStorage {
  const settings = { value: { ...DEFAULT_SETTINGS, help, lookAhead: false, suggestionCount: 6 } };
  const withUsualDictionary = ({ words }: StoredPreferences): StoredPreferences['words'] =>
    forEachGame((rules) => ({ ...words[rules], settings: { value: plainChoice(defaultDictionaryOf(rules), rules) } }));
  return {
    ...storage,
    watchPreferences: (listener, signal) =>
      storage.watchPreferences(
        (stored) =>
          listener({ ...stored, settings, words: withUsualDictionary(stored), gameMemory: { value: { isOn: false } } }),
        signal,
      ),
    listGames: async () => ({ summaries: [], unreadableCount: 0 }),
    watchGames() {},
  };
}

function SampleView(): JSX.Element {
  const { state, settings } = useWorkspace();
  const [situation, plays] = [situationOf(state), playsOf(state)];
  const hints = useHints(situation, plays);
  const preview = usePreview(situation, plays, hints, true);
  const { position } = situation;
  const { list, error } = plays;
  return (
    <div class="sample stack">
      <div class="board-preview">
        <StillBoard
          reading={SAMPLE_READING}
          label="A sample board"
          preview={preview.tiles}
          highlighted={preview.highlighted}
        />
      </div>
      <p class="tiles" role="img" aria-label={`Your tiles: ${[...SAMPLE_READING.rack].join(', ')}`}>
        {[...SAMPLE_READING.rack].map((tile) => (
          <TileFace key={tile} tile={tile} rules={WWF.id} />
        ))}
      </p>
      {!list && <p class="busy">{error ?? 'Searching…'}</p>}
      {position && hints && <Hints hints={hints} position={position} remarks={[]} />}
      {list && settings.help === 'good' && (
        <GoodWords rows={list.rows} reading={SAMPLE_READING} preview={preview} onMore={() => {}} />
      )}
      {position && list && settings.help === 'best' && (
        <SuggestionList plays={plays} list={list} position={position} reading={SAMPLE_READING} preview={preview} />
      )}
    </div>
  );
}

/** One kind of help at work: the panel's own views and the real engine, on a sample board. */
export function Sample({ help, ...surroundings }: Surroundings & { help: HelpKind }): JSX.Element {
  const running = useMemo(() => new AbortController(), []);
  const session = useMemo(
    () => runSession(surroundings.engine, storageOfSample(surroundings.storage, help), running.signal),
    [],
  );
  useEffect(() => {
    session.dispatch({ type: 'boardGiven', source: { reader: 'sample', reading: SAMPLE_READING } });
    return () => running.abort();
  }, []);
  const state = useStore(session);
  const changesNothing = { picture: null, changeSettings() {}, moveWord() {}, showToast() {}, openTab() {} };
  return (
    <WorkspaceContext.Provider
      value={{ ...surroundings, ...changesNothing, state, dispatch: session.dispatch, settings: settingsOf(state) }}
    >
      <SampleView />
    </WorkspaceContext.Provider>
  );
}
