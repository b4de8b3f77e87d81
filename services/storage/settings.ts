import { SETTINGS_FIELDS, type Settings } from '@/protocol/settings';
import { defineStoredItem, type ItemFormat, type StoredItem } from './stored-item';

const ADDED_IN_VERSION_2 = {
  sureOnly: false,
  hintTarget: 'best',
  ghostFirstPlay: true,
  smallBoard: 'auto',
  side: 'right',
  width: null,
} as const;

export const SETTINGS_FORMAT = {
  key: 'settings',
  version: 2,
  label: 'settings',
  fields: SETTINGS_FIELDS,
  defaults: {
    dictionary: 'current',
    addImported: false,
    automatic: true,
    suggestionCount: 10,
    ranking: 'equity',
    lookAhead: true,
    hints: false,
    collapsed: false,
    ...ADDED_IN_VERSION_2,
  },
  migrations: { 1: (fields) => ({ ...ADDED_IN_VERSION_2, ...fields }) },
} satisfies ItemFormat<Settings>;

export const settings: StoredItem<Settings> = defineStoredItem<Settings>(SETTINGS_FORMAT);

export function changeSettings(change: Partial<Settings>): Promise<void> {
  return settings.update((value) => ({ ...value, ...change }));
}
