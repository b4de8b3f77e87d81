import { SETTINGS_FIELDS, type Settings } from '@/protocol/settings';
import { defineStoredItem, type ItemFormat, type StoredItem } from './stored-item';

export const SETTINGS_FORMAT = {
  key: 'settings',
  version: 1,
  label: 'settings',
  fields: SETTINGS_FIELDS,
  defaults: {
    dictionary: 'standard',
    addImported: false,
    automatic: true,
    suggestionCount: 10,
    ranking: 'equity',
    lookAhead: true,
    hints: false,
    hintTarget: 'best',
    ghostFirstPlay: true,
    smallBoard: 'auto',
    collapsed: false,
    side: 'right',
    width: null,
  },
} satisfies ItemFormat<Settings>;

export const settings: StoredItem<Settings> = defineStoredItem<Settings>(SETTINGS_FORMAT);

export function changeSettings(change: Partial<Settings>): Promise<void> {
  return settings.update((value) => ({ ...value, ...change }));
}
