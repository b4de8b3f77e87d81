/**
 * Each game is an item of its own, `game:ID`, so that a turn writes little, tabs on different games never meet, and
 * damage to one game costs no other. `summary:ID` is written with it, and is all that a tab reads of most games. It can
 * always be made again from the game.
 */
import * as v from 'valibot';
import { gameSummary, rememberedGame } from '@/protocol/game-shapes';
import { type GameSummary, summaryOf } from '@/protocol/game-summary';
import type { PlayerStorage, StoredGames } from '@/protocol/player-storage';
import type { RememberedGame } from '@/protocol/remembered-game';
import { type Items, isNewerThan, type StorageArea } from './stored-item';

const [GAME, SUMMARY] = ['game:', 'summary:'];
const VERSION = 2;

const gameItem = v.object({ version: v.picklist([1, VERSION]), value: rememberedGame });
/** In version 1 the player could name only Words with Friends. */
const overruledItem = v.object({ value: v.object({ isOtherGameOverruled: v.literal(true) }) });
/** Chrome hands over thousands of strings in a third of the time that it takes for as many objects. */
const summaryItem = v.object({ version: v.literal(VERSION), value: v.pipe(v.string(), v.parseJson(), gameSummary) });

export const gameKey = (id: string): string => GAME + id;
export const keysOfGame = (id: string): string[] => [GAME + id, SUMMARY + id];
/** This holds for what was set aside as damaged too. */
export const isKeyOfGame = (key: string): boolean => key.startsWith(GAME) || key.startsWith(SUMMARY);
export const isNewerGame = (raw: unknown): boolean => isNewerThan(VERSION, raw);

/** Every write of a game takes its turn. */
export const withGamesLocked = <Value>(area: StorageArea, work: () => Promise<Value>): Promise<Value> =>
  area.withLock('stored:games', work);

export const itemOfGame = (value: RememberedGame): object => ({ version: VERSION, value });

export const itemsOfGames = (games: readonly RememberedGame[]): Items =>
  Object.fromEntries(
    games.flatMap((game) => [
      [GAME + game.id, itemOfGame(game)],
      [SUMMARY + game.id, { version: VERSION, value: JSON.stringify(summaryOf(game)) }],
    ]),
  );

/** Undefined where the item is missing or damaged, or comes from a newer version. */
export function openGame(id: string, items: Items): RememberedGame | undefined {
  const parsed = v.safeParse(gameItem, items[GAME + id], { abortEarly: true });
  if (!parsed.success || parsed.output.value.id !== id) return undefined;
  const { version, value: opened } = parsed.output;
  const value = v.is(overruledItem, items[GAME + id]) ? { ...opened, isRulesChosen: true } : opened;
  // Version 1 took the likelier order of two plays, and a finished game must keep the turns and result that it had.
  return version === 1 && value.summary.isOver ? { ...value, takesLikelierOrder: true } : value;
}

function openSummary(id: string, items: Items): GameSummary | undefined {
  const parsed = v.safeParse(summaryItem, items[SUMMARY + id]);
  return parsed.success && parsed.output.value.id === id ? parsed.output.value : undefined;
}

/** A key with a dot is of something that was set aside. */
export const gameIdsAmong = (keys: readonly string[]): string[] =>
  keys.filter((key) => key.startsWith(GAME) && !key.includes('.')).map((key) => key.slice(GAME.length));

export async function readGames(area: StorageArea, ids: readonly string[]): Promise<RememberedGame[]> {
  const items = await area.get(ids.map(gameKey));
  return ids.flatMap((id) => openGame(id, items) ?? []);
}

/** The games that are `unsummarised` had to be read whole. */
export async function listGames(area: StorageArea): Promise<StoredGames & { unsummarised: RememberedGame[] }> {
  const ids = gameIdsAmong(await area.keys());
  const items = await area.get(ids.map((id) => SUMMARY + id));
  const found = ids.map((id) => openSummary(id, items));
  const unsummarised = await readGames(
    area,
    ids.filter((_, index) => !found[index]),
  );
  const summaries = [...found.filter((summary) => !!summary), ...unsummarised.map(summaryOf)];
  return { summaries, unsummarised, unreadableCount: ids.length - summaries.length };
}

export function watchGames(area: StorageArea, ...[listener, signal]: Parameters<PlayerStorage['watchGames']>): void {
  area.watch((changed) => {
    const ids = gameIdsAmong(Object.keys(changed));
    if (ids.length === 0) return;
    listener(
      ids.flatMap((id) => openSummary(id, changed) ?? []),
      ids.filter((id) => changed[GAME + id] === undefined),
    );
  }, signal);
}
