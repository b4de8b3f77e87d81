import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { RULES } from '@/game/rule-sets';
import type { RulesId } from '@/game/rules';
import { BACKUP_FORMAT } from '@/protocol/backup';
import type { Host } from '@/protocol/host';
import { faultsOf, isFromNewerVersion, type OptionsStorage, type StoredPreferences } from '@/protocol/player-storage';
import { Callout } from '../common/callout';
import { Logo } from '../common/logo';
import { AccessNotice } from './access-notice';
import { BackupSection } from './backup-section';
import { Section } from './controls';
import { DictionarySection } from './dictionary-section';
import { GameSwitch } from './game-switch';
import { GamesSection } from './games-section';
import { GoalSection } from './goal-section';
import { HelpSection } from './help-section';
import { ImportDialog, type ImportRequest } from './import-dialog';
import { ImportedSection } from './imported-section';
import { LearnedSection } from './learned-section';
import { OptionsContext } from './options-context';
import { PanelSection } from './panel-section';
import { SuggestionsSection } from './suggestions-section';
import { WordListEditor } from './word-list-editor';

/** Takes a file that is dropped anywhere on the page, which the browser would otherwise open in its place. */
function useDroppedFile(onFile: (file: File) => void): void {
  useEffect(() => {
    const listening = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const [file] = event.dataTransfer.files;
      if (event.type === 'drop' && file) onFile(file);
    };
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, [onFile]);
}

interface Props {
  readonly storage: OptionsStorage;
  readonly host: Host;
  /** The game's own, or those that a panel has sent the player here to allow. */
  readonly neededOrigins?: readonly string[];
  /** The game whose words are shown first. */
  readonly firstRules: RulesId;
  onRules?(rules: RulesId): void;
  /** The ways from here to the other pages. */
  readonly children: ComponentChildren;
}

export function OptionsPage({
  storage,
  host,
  neededOrigins = [],
  firstRules,
  onRules,
  children,
}: Props): JSX.Element | null {
  const [stored, setStored] = useState<StoredPreferences>();
  useEffect(() => {
    const watching = new AbortController();
    storage.watchPreferences(setStored, watching.signal);
    return () => watching.abort();
  }, []);
  const [rules, setRules] = useState(firstRules);
  const showWordsOf = (chosen: RulesId): void => {
    setRules(chosen);
    onRules?.(chosen);
  };
  const [request, setRequest] = useState<ImportRequest | null>(null);
  const areSettingsLocked = stored !== undefined && isFromNewerVersion(stored.settings);
  const areWordsLocked = stored !== undefined && isFromNewerVersion(stored.words[rules].ownWords);
  const isImportLocked = areSettingsLocked || areWordsLocked;
  const importInto = (into: ImportRequest['into']) => (file: File) => setRequest((open) => open ?? { file, into });
  const [droppedBackup, setDroppedBackup] = useState<File>();
  useDroppedFile((file) => {
    if (file.name.startsWith(BACKUP_FORMAT)) setDroppedBackup(file);
    else if (!isImportLocked) importInto('dictionary')(file);
  });
  if (!stored) return null;

  const words = stored.words[rules];
  return (
    <OptionsContext.Provider value={{ storage, host, stored, rules, words }}>
      <header class="page-top line wraps">
        <Logo />
        <div>
          <h1>Words with Hints options</h1>
          <p class="muted">Changes are saved as you make them, and reach open games at once.</p>
        </div>
        <nav aria-label="Other pages">{children}</nav>
      </header>
      <main>
        <div role="alert" class="stored-notices">
          {host.permissions && <AccessNotice permissions={host.permissions} origins={neededOrigins} />}
          {faultsOf(stored, rules).map((message) => (
            <Callout key={message} tone="warning">
              {message}
            </Callout>
          ))}
        </div>
        <HelpSection />
        <div class="words-of-game">
          <GameSwitch rules={rules} onChange={showWordsOf} />
          <DictionarySection />
          <ImportedSection isLocked={isImportLocked} onFile={importInto('dictionary')} />
          <Section title="Added and removed words" isLocked={areWordsLocked}>
            <p class="muted">
              They apply to whichever dictionary you choose for {RULES[rules].name}. They grow when you remove a
              suggested word that the game won’t take.
            </p>
            <div class="side-by-side">
              {(['added', 'removed'] as const).map((list) => (
                <WordListEditor key={list} list={list} words={words.ownWords.value[list]} onFile={importInto(list)} />
              ))}
            </div>
          </Section>
          <LearnedSection />
        </div>
        <GoalSection />
        <SuggestionsSection />
        {/* Only a host that may read a game's page has a panel. */}
        {host.permissions && <PanelSection />}
        <GamesSection />
        <BackupSection dropped={droppedBackup} />
        {request && <ImportDialog {...request} onClose={() => setRequest(null)} />}
      </main>
      <footer class="muted">
        Your settings, words and games stay in this browser. Words with Hints is unofficial, and English only.{' '}
        <a href="licences/notices.txt" target="_blank" rel="noopener">
          Licences
        </a>
      </footer>
    </OptionsContext.Provider>
  );
}
