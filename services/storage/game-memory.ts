import * as v from 'valibot';
import { isMemoryOn } from '@/protocol/player-storage';
import { type ItemFormat, readItem, type StorageArea } from './stored-item';

export const GAME_MEMORY_FORMAT: ItemFormat<{ readonly isOn: boolean }> = {
  key: 'gameMemory',
  version: 1,
  label: 'choices about remembering games',
  fields: { isOn: v.boolean() },
  defaults: { isOn: true },
};

/** Whether anything of a game may be stored unasked. */
export const mayRemember = async (area: StorageArea): Promise<boolean> =>
  isMemoryOn(await readItem(area, GAME_MEMORY_FORMAT));
