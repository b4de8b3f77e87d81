import type { Problem } from '@/game/problem';
import type { StoredPreferences } from '@/protocol/player-storage';
import { DEFAULT_SETTINGS, type Settings } from '@/protocol/settings';
import { plainChoice, type WordChoice } from '@/protocol/words';
import { hashOf } from '@/utils/hash';

export interface Preferences {
  /** Null until they have been read. Nothing is searched before then. */
  readonly stored: StoredPreferences | null;
  /** As stored, with the changes made here since. */
  readonly settings: Settings;
  /** It stays the same object until the words change. */
  readonly choice: WordChoice;
  /** Stands for the words in use. Hints and pins that were chosen with other words are not shown. */
  readonly wordsKey: string;
  readonly writeFault: string | null;
}

export type PreferenceEvent =
  | { readonly type: 'preferencesRead'; readonly stored: StoredPreferences }
  /** It takes effect here at once, and is stored only if the player made it. */
  | { readonly type: 'settingsChanged'; readonly change: Partial<Settings>; readonly isByPlayer: boolean }
  | { readonly type: 'settingsNotStored'; readonly fault: string };

export const UNREAD_PREFERENCES: Preferences = {
  stored: null,
  settings: DEFAULT_SETTINGS,
  choice: plainChoice('current'),
  wordsKey: '',
  writeFault: null,
};

function wordChoiceOf(
  { dictionary, addImported, sureOnly }: Settings,
  { ownWords, learnedWords }: StoredPreferences,
): WordChoice {
  const { added, removed, imported } = ownWords.value;
  return {
    rules: 'wwf',
    dictionary,
    addImported: addImported && imported !== null,
    importId: imported?.id ?? null,
    added,
    removed,
    // Someone who plays with their own list alone wants no other word.
    learned: dictionary === 'own' ? [] : learnedWords.value.words,
    sureOnly,
  };
}

function withChoice(preferences: Preferences): Preferences {
  if (!preferences.stored) return preferences;
  const choice = wordChoiceOf(preferences.settings, preferences.stored);
  return {
    ...preferences,
    choice: JSON.stringify(choice) === JSON.stringify(preferences.choice) ? preferences.choice : choice,
    // Words are learned unasked in any game, which must not cost another game its hints.
    wordsKey: hashOf({ ...choice, rules: undefined, learned: [] }),
  };
}

export function nextPreferences(preferences: Preferences, event: PreferenceEvent): Preferences {
  switch (event.type) {
    case 'preferencesRead': {
      const { stored } = event;
      const hasNewSettings = stored.settings !== preferences.stored?.settings;
      return withChoice({
        ...preferences,
        stored,
        ...(hasNewSettings && { settings: stored.settings.value, writeFault: null }),
      });
    }
    case 'settingsChanged':
      return withChoice({ ...preferences, settings: { ...preferences.settings, ...event.change } });
    case 'settingsNotStored':
      return { ...preferences, writeFault: `That choice could not be stored. ${event.fault}` };
  }
}

/** What is wrong with the stored settings and words. */
export function storageWarningsOf({ stored, writeFault }: Preferences): string[] {
  const notices: (Problem | undefined)[] = [
    stored?.settings.notice,
    stored?.ownWords.notice,
    stored?.learnedWords.notice,
  ];
  return [...notices.map((notice) => notice?.message), writeFault].flatMap((message) => message ?? []);
}
