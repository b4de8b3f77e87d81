import type { Problem } from '@/game/problem';
import type { Payload } from '@/protocol/messages';
import type { Settings } from '@/protocol/settings';
import type { WordChoice } from '@/protocol/words';
import { type LearnedWords, learnedWords } from '@/services/storage/learned-words';
import { type OwnWords, ownWords, wordChoiceOf } from '@/services/storage/own-words';
import { settings } from '@/services/storage/settings';
import type { Stored } from '@/services/storage/stored-item';
import { messageOf } from '@/utils/errors';
import { send } from './messaging';

export type WordChange = Payload<'changeWord'>['change'];

/** A panel's view of what is stored. */
export interface Preferences {
  readonly settings: Settings;
  readonly choice: WordChoice;
  /** Goes up whenever `choice` changes. */
  readonly choiceRevision: number;
  readonly notices: readonly Problem[];
  /** Takes effect in this panel at once. It is stored only if the player made it, and storage can take it. */
  change(change: Partial<Settings>, isByPlayer?: boolean): void;
  changeWord(word: string, change: WordChange): Promise<void>;
  isPlayerActing(): boolean;
}

/** `isPlayerActing` is false while a script of the page, and not the player, is working the panel. */
export function watchPreferences(
  listener: (preferences: Preferences) => void,
  isPlayerActing: () => boolean,
  signal: AbortSignal,
): void {
  let storedSettings: Stored<Settings> | undefined;
  let storedWords: Stored<OwnWords> | undefined;
  let storedLearned: Stored<LearnedWords> | undefined;
  let unstored: Partial<Settings> = {};
  let writeProblem: Problem | undefined;
  let choiceText = '';
  let choiceRevision = 0;

  const change = (changed: Partial<Settings>, isByPlayer = isPlayerActing()): void => {
    unstored = { ...unstored, ...changed };
    if (isByPlayer && storedSettings?.notice?.code !== 'stored-newer') {
      send('changeSettings', changed).catch((error: unknown) => {
        writeProblem = { code: 'not-stored', message: `That choice could not be stored. ${messageOf(error)}` };
        publish();
      });
    }
    publish();
  };

  const changeWord = async (word: string, wordChange: WordChange): Promise<void> => {
    if (!isPlayerActing()) throw new Error('Only you can change your words, by a click or a key.');
    await send('changeWord', { word, change: wordChange });
  };

  function publish(): void {
    if (!storedSettings || !storedWords || !storedLearned || signal.aborted) return;
    const inUse = { ...storedSettings.value, ...unstored };
    const choice = wordChoiceOf(inUse, storedWords.value, storedLearned.value.words);
    if (JSON.stringify(choice) !== choiceText) choiceRevision++;
    choiceText = JSON.stringify(choice);
    const notices = [storedSettings.notice, storedWords.notice, storedLearned.notice, writeProblem].filter(
      (notice) => notice !== undefined,
    );
    listener({
      settings: inUse,
      choice,
      choiceRevision,
      notices,
      change,
      changeWord,
      isPlayerActing,
    });
  }

  settings.watch((stored) => {
    storedSettings = stored;
    unstored = {};
    writeProblem = undefined;
    publish();
  }, signal);
  ownWords.watch((stored) => {
    storedWords = stored;
    publish();
  }, signal);
  learnedWords.watch((stored) => {
    storedLearned = stored;
    publish();
  }, signal);
}
