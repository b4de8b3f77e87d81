import * as v from 'valibot';
import { gameId } from '@/protocol/game-shapes';
import { mayRemember } from './game-memory';
import { type ItemFormat, readItem, type StorageArea, updateItem } from './stored-item';

export const LAST_GAME_FORMAT: ItemFormat<{ readonly gameId: string | null }> = {
  key: 'lastBoard',
  version: 2,
  label: 'last boards',
  fields: { gameId: v.nullable(gameId) },
  defaults: { gameId: null },
  // Version 1 held a copy of the game's board too.
  migrations: { 1: ({ board }) => ({ gameId: (board as { gameId?: unknown } | null)?.gameId ?? null }) },
};

export const readLastGameId = async (area: StorageArea): Promise<string | null> =>
  (await readItem(area, LAST_GAME_FORMAT)).value.gameId;

export async function storeLastGameId(area: StorageArea, id: string | null): Promise<void> {
  if (id === null) await area.remove([LAST_GAME_FORMAT.key]);
  else if (await mayRemember(area)) await updateItem(area, LAST_GAME_FORMAT, () => ({ gameId: id }));
}
