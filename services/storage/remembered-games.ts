/**
 * Each game is an item of its own, `game:ID`, so that a turn writes little, tabs on different games never meet, and
 * damage to one game costs no other.
 */
import * as v from 'valibot';
import { tilesOn } from '@/game/board';
import { lastBoard, rememberedGame } from '@/protocol/game-shapes';
import { isMemoryOn, type PlayerStorage, type StoredGames } from '@/protocol/player-storage';
import { type LastBoard, MAX_GAMES, type RememberedGame } from '@/protocol/remembered-game';
import { type ItemFormat, type Items, readItem, type StorageArea, setAside, updateItem } from './stored-item';

const PREFIX = 'game:';
/** Version 2 only adds optional fields, so a game of version 1 opens as it is. */
const VERSION = 2;
const LOCK = 'stored:games';
/** Half of what Chrome allows, so that games never crowd out a setting. */
const MAX_CHARACTERS = 5_000_000;
/** An empty board is kept only to explain the first word that follows it. */
const MAX_EMPTY_BOARDS = 20;

export const GAME_MEMORY_FORMAT: ItemFormat<{ readonly isOn: boolean }> = {
  key: 'gameMemory',
  version: 1,
  label: 'choices about remembering games',
  fields: { isOn: v.boolean() },
  defaults: { isOn: true },
};

const LAST_BOARD_FORMAT: ItemFormat<{ readonly board: LastBoard | null }> = {
  key: 'lastBoard',
  version: 1,
  label: 'last boards',
  fields: { board: lastBoard },
  defaults: { board: null },
};

const envelope = v.object({ version: v.picklist([1, VERSION]), value: rememberedGame });
const isNewer = (raw: unknown): boolean => v.is(v.object({ version: v.number() }), raw) && raw.version > VERSION;

/** Null where the item is damaged, or comes from a newer version. */
function openGame(key: string, raw: unknown): RememberedGame | null {
  const parsed = v.safeParse(envelope, raw, { abortEarly: true });
  return parsed.success && PREFIX + parsed.output.value.id === key ? parsed.output.value : null;
}

const gameItemsOf = (items: Items): [string, unknown][] =>
  Object.entries(items).filter(([key]) => key.startsWith(PREFIX));

export async function readGames(area: StorageArea): Promise<StoredGames> {
  const items = gameItemsOf(await area.get(null));
  const games = items.flatMap(([key, raw]) => openGame(key, raw) ?? []);
  return { games, unreadableCount: items.length - games.length };
}

export function watchGames(area: StorageArea, ...[listener, signal]: Parameters<PlayerStorage['watchGames']>): void {
  area.watch((changed) => {
    const items = gameItemsOf(changed);
    if (items.length === 0) return;
    listener(
      items.flatMap(([key, raw]) => openGame(key, raw) ?? []),
      items.flatMap(([key, raw]) => (raw === undefined ? [key.slice(PREFIX.length)] : [])),
    );
  }, signal);
}

/** Those that must go to make room for one more: spare empty boards, then finished games, each the oldest first. */
export function gamesToDrop(games: readonly RememberedGame[]): RememberedGame[] {
  const oldestFirst = games.toSorted((a, b) => a.seenAt - b.seenAt);
  const dropped = oldestFirst.filter(({ board }) => tilesOn(board).length === 0).slice(0, -MAX_EMPTY_BOARDS);
  const rest = oldestFirst.filter((game) => !dropped.includes(game));
  let [count, characters] = [rest.length, JSON.stringify(rest).length];
  for (const game of rest.toSorted((a, b) => Number(b.summary.isOver) - Number(a.summary.isOver))) {
    if (count < MAX_GAMES && characters < MAX_CHARACTERS) break;
    dropped.push(game);
    [count, characters] = [count - 1, characters - JSON.stringify(game).length];
  }
  return dropped;
}

const mayStore = async (area: StorageArea): Promise<boolean> => isMemoryOn(await readItem(area, GAME_MEMORY_FORMAT));

/** A tab that lags behind never overwrites a later revision. */
export function storeGame(area: StorageArea, game: RememberedGame): Promise<void> {
  return area.withLock(LOCK, async () => {
    if (!(await mayStore(area))) return;
    const key = PREFIX + game.id;
    const raw = (await area.get([key]))[key];
    const stored = openGame(key, raw);
    if (isNewer(raw) || (stored?.revision ?? 0) > game.revision) return;
    if (raw === undefined) await area.remove(gamesToDrop((await readGames(area)).games).map(({ id }) => PREFIX + id));
    const isDamaged = raw !== undefined && stored === null;
    await area.set({ ...(isDamaged && setAside(key, raw)), [key]: { version: VERSION, value: game } });
  });
}

export const readLastBoard = async (area: StorageArea): Promise<LastBoard | null> =>
  (await readItem(area, LAST_BOARD_FORMAT)).value.board;

export async function storeLastBoard(area: StorageArea, board: LastBoard | null): Promise<void> {
  if (board === null || (await mayStore(area))) await updateItem(area, LAST_BOARD_FORMAT, () => ({ board }));
}

export function forgetGames(area: StorageArea, ids: readonly string[]): Promise<void> {
  return area.withLock(LOCK, async () => {
    const isLast = ids.includes((await readLastBoard(area))?.gameId ?? '');
    await area.remove([...ids.map((id) => PREFIX + id), ...(isLast ? [LAST_BOARD_FORMAT.key] : [])]);
  });
}

export function forgetAllGames(area: StorageArea): Promise<void> {
  return area.withLock(LOCK, async () => {
    const keys = Object.keys(await area.get(null));
    await area.remove(keys.filter((key) => key.startsWith(PREFIX) || key.startsWith(LAST_BOARD_FORMAT.key)));
  });
}
