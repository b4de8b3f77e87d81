/**
 * Each game is an item of its own, `game:ID`, so that a turn writes little, tabs on different games never meet, and
 * damage to one game costs no other. Call what writes from an extension page or the service worker: they share a lock.
 */
import * as v from 'valibot';
import { browser } from 'wxt/browser';
import { tilesOn } from '@/game/board';
import { watchStorage } from '@/platform/local-storage';
import { lastBoard as lastBoardShape, rememberedGame } from '@/protocol/game-shapes';
import { type LastBoard, MAX_GAMES, type RememberedGame } from '@/protocol/remembered-game';
import { defineStoredItem, type StoredItem, setAside } from './stored-item';

const PREFIX = 'game:';
const VERSION = 1;
/** Half of what Chrome allows, so that games never crowd out a setting. */
const MAX_CHARACTERS = 5_000_000;
/** An empty board is kept only to explain the first word that follows it. */
const MAX_EMPTY_BOARDS = 20;

export const gameMemory: StoredItem<{ readonly isOn: boolean }> = defineStoredItem<{ isOn: boolean }>({
  key: 'gameMemory',
  version: 1,
  label: 'choices about remembering games',
  fields: { isOn: v.boolean() },
  defaults: { isOn: true },
});

export const lastBoard: StoredItem<{ readonly board: LastBoard | null }> = defineStoredItem<{
  board: LastBoard | null;
}>({
  key: 'lastBoard',
  version: 1,
  label: 'last boards',
  fields: { board: lastBoardShape },
  defaults: { board: null },
});

const envelope = v.object({ version: v.literal(VERSION), value: rememberedGame });
const isNewer = (raw: unknown): boolean => v.is(v.object({ version: v.number() }), raw) && raw.version > VERSION;
const withLock = (work: () => Promise<void>): Promise<void> => navigator.locks.request('stored:games', work);

/** Null where the item is damaged, or comes from a newer version. */
function openGame(key: string, raw: unknown): RememberedGame | null {
  const parsed = v.safeParse(envelope, raw, { abortEarly: true });
  return parsed.success && PREFIX + parsed.output.value.id === key ? parsed.output.value : null;
}

async function readItems(): Promise<[string, unknown][]> {
  return Object.entries(await browser.storage.local.get(null)).filter(([key]) => key.startsWith(PREFIX));
}

export interface StoredGames {
  readonly games: readonly RememberedGame[];
  readonly unreadableCount: number;
}

export async function readGames(): Promise<StoredGames> {
  const items = await readItems();
  const games = items.flatMap(([key, raw]) => openGame(key, raw) ?? []);
  return { games, unreadableCount: items.length - games.length };
}

export function watchGames(
  listener: (stored: readonly RememberedGame[], forgottenIds: readonly string[]) => void,
  signal: AbortSignal,
): void {
  watchStorage((changes) => {
    const items = Object.entries(changes).filter(([key]) => key.startsWith(PREFIX));
    if (items.length === 0) return;
    listener(
      items.flatMap(([key, { newValue }]) => openGame(key, newValue) ?? []),
      items.flatMap(([key, { newValue }]) => (newValue === undefined ? [key.slice(PREFIX.length)] : [])),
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

async function isMemoryOn(): Promise<boolean> {
  const { value, notice } = await gameMemory.read();
  // A choice that cannot be read may have been "off".
  return value.isOn && !notice;
}

/** A tab that lags behind never overwrites a later revision. */
export function storeGame(game: RememberedGame): Promise<void> {
  return withLock(async () => {
    if (!(await isMemoryOn())) return;
    const key = PREFIX + game.id;
    const raw = (await browser.storage.local.get(key))[key];
    const stored = openGame(key, raw);
    if (isNewer(raw) || (stored?.revision ?? 0) > game.revision) return;
    if (raw === undefined) {
      await browser.storage.local.remove(gamesToDrop((await readGames()).games).map(({ id }) => PREFIX + id));
    }
    const isDamaged = raw !== undefined && stored === null;
    await browser.storage.local.set({ ...(isDamaged && setAside(key, raw)), [key]: { version: VERSION, value: game } });
  });
}

export async function storeLastBoard(board: LastBoard | null): Promise<void> {
  if (board === null || (await isMemoryOn())) await lastBoard.update(() => ({ board }));
}

export function forgetGames(ids: readonly string[]): Promise<void> {
  return withLock(async () => {
    const isLast = ids.includes((await lastBoard.read()).value.board?.gameId ?? '');
    await browser.storage.local.remove([...ids.map((id) => PREFIX + id), ...(isLast ? ['lastBoard'] : [])]);
  });
}

/** This also removes what could not be read. */
export function forgetAllGames(): Promise<void> {
  return withLock(async () => {
    const keys = Object.keys(await browser.storage.local.get(null));
    await browser.storage.local.remove(keys.filter((key) => key.startsWith(PREFIX) || key.startsWith('lastBoard')));
  });
}
