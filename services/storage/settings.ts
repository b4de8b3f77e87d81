import { DEFAULT_SETTINGS, SETTINGS_FIELDS, type Settings } from '@/protocol/settings';
import type { ItemFormat } from './stored-item';

const ADDED_IN_VERSION_2 = {
  sureOnly: false,
  hintTarget: 'best',
  ghostFirstPlay: true,
  smallBoard: 'auto',
  side: 'right',
  width: null,
};

export const SETTINGS_FORMAT: ItemFormat<Settings> = {
  key: 'settings',
  version: 3,
  label: 'settings',
  fields: SETTINGS_FIELDS,
  defaults: DEFAULT_SETTINGS,
  fieldsByRules: ['dictionary', 'addImported'],
  migrations: {
    1: (fields) => ({ ...ADDED_IN_VERSION_2, ...fields }),
    // Whoever has stored a setting is used to the full list.
    2: (fields) => ({ help: 'best', ...fields }),
  },
};
