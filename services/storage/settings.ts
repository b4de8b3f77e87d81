import { DEFAULT_RULES } from '@/game/rules';
import { DEFAULT_SETTINGS, type GameSettings, SETTINGS_FIELDS } from '@/protocol/settings';
import { defaultDictionaryOf } from '@/protocol/words';
import type { ItemFormat } from './stored-item';

const ADDED_IN_VERSION_2 = {
  sureOnly: false,
  hintTarget: 'best',
  ghostFirstPlay: true,
  smallBoard: 'auto',
  side: 'right',
  width: null,
};

export const SETTINGS_FORMAT: ItemFormat<GameSettings> = {
  key: 'settings',
  version: 3,
  label: 'settings',
  fields: SETTINGS_FIELDS,
  defaults: { ...DEFAULT_SETTINGS, dictionary: defaultDictionaryOf(DEFAULT_RULES), addImported: false },
  defaultsByRules: (rules) => ({ dictionary: defaultDictionaryOf(rules) }),
  fieldsByRules: ['dictionary', 'addImported'],
  migrations: {
    1: (fields) => ({ ...ADDED_IN_VERSION_2, ...fields }),
    // Whoever has stored a setting is used to the full list.
    2: (fields) => ({ help: 'best', ...fields }),
  },
};
