import { DEFAULT_RULES, RULES_IDS, type RulesId } from '@/game/rules';
import { faultsOf, type StoredPreferences } from '@/protocol/player-storage';
import { DEFAULT_SETTINGS, type Settings } from '@/protocol/settings';
import { defaultDictionaryOf, forEachGame, GAME_WORDS, plainChoice, type WordChoice } from '@/protocol/words';
import { hashOf } from '@/utils/hash';
import { rememberLast } from '@/utils/memo';

export interface Preferences {
  /** Null until they have been read. Nothing is searched before then. */
  readonly stored: StoredPreferences | null;
  /** As stored, with the changes made here since. */
  readonly settings: Settings;
  /** Each game's words. It stays the same object until some change. */
  readonly choices: Readonly<Record<RulesId, WordChoice>>;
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
  choices: forEachGame((rules) => plainChoice(defaultDictionaryOf(rules), rules)),
  writeFault: null,
};

function wordChoiceOf({ sureOnly }: Settings, { words }: StoredPreferences, rules: RulesId): WordChoice {
  const { settings, ownWords, learnedWords } = words[rules];
  const { dictionary, addImported } = settings.value;
  const { added, removed, imported } = ownWords.value;
  return {
    rules,
    dictionary,
    addImported: addImported && imported !== null,
    importId: imported?.id ?? null,
    added,
    removed,
    // Someone who plays with their own list alone wants no other word.
    learned: dictionary === 'own' ? [] : learnedWords.value.words,
    sureOnly: sureOnly && GAME_WORDS[rules].hasEvidence,
  };
}

function withChoices(preferences: Preferences): Preferences {
  const { settings, stored } = preferences;
  if (!stored) return preferences;
  const choices = forEachGame((rules) => wordChoiceOf(settings, stored, rules));
  return JSON.stringify(choices) === JSON.stringify(preferences.choices) ? preferences : { ...preferences, choices };
}

/** Stands for the words in use. Hints and pins that were chosen with other words are not shown. */
export const wordsKeyOf = rememberLast(({ rules, ...words }: WordChoice): string =>
  // Words are learned unasked in any game, which must not cost another game its hints. Keys are stored with those
  // hints, and in them as elsewhere the default rules go unnamed.
  hashOf({ ...words, learned: [], ...(rules !== DEFAULT_RULES && { rules }) }),
);

export function nextPreferences(preferences: Preferences, event: PreferenceEvent): Preferences {
  switch (event.type) {
    case 'preferencesRead': {
      const { stored } = event;
      const hasNewSettings = stored.settings !== preferences.stored?.settings;
      return withChoices({
        ...preferences,
        stored,
        ...(hasNewSettings && { settings: stored.settings.value, writeFault: null }),
      });
    }
    case 'settingsChanged':
      return withChoices({ ...preferences, settings: { ...preferences.settings, ...event.change } });
    case 'settingsNotStored':
      return { ...preferences, writeFault: `That choice could not be stored. ${event.fault}` };
  }
}

/** What is wrong with the stored settings and words. */
export function storageWarningsOf({ stored, writeFault }: Preferences): string[] {
  const faults = new Set(stored ? RULES_IDS.flatMap((rules) => faultsOf(stored, rules)) : []);
  return [...faults, ...(writeFault === null ? [] : [writeFault])];
}
