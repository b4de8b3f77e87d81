import { type GameSummary, isUnstarted } from '@/protocol/game-summary';
import { ABANDONED_AFTER_DAYS, type GameWrite, KEPT_GAMES } from '@/protocol/remembered-game';
import { gameKey, isNewerGame, itemsOfGames, keysOfGame, listGames, openGame, withGamesLocked } from './game-items';
import { mayRemember } from './game-memory';
import { mergeGames } from './merge-games';
import { type StorageArea, setAside } from './stored-item';

/** An empty board is kept only to explain the first word that follows it. */
const MAX_EMPTY_BOARDS = 20;
const ABANDONED_AFTER_MS = ABANDONED_AFTER_DAYS * 86_400_000;

/** Spare empty boards, and where there are too many games, the one that was abandoned first. */
export function gamesToDrop(summaries: readonly GameSummary[], now: number): GameSummary[] {
  const oldestFirst = summaries.toSorted((a, b) => a.seenAt - b.seenAt);
  const started = oldestFirst.filter((game) => !isUnstarted(game));
  const abandoned = started.filter(
    ({ standing, name, isImported, seenAt }) =>
      !standing.isOver && !name && !isImported && now - seenAt > ABANDONED_AFTER_MS,
  );
  return [
    ...oldestFirst.filter(isUnstarted).slice(0, -MAX_EMPTY_BOARDS),
    ...(started.length > KEPT_GAMES ? abandoned.slice(0, 1) : []),
  ];
}

async function tidyGames(area: StorageArea, now: number): Promise<void> {
  const { summaries, unsummarised } = await listGames(area);
  if (unsummarised.length > 0) await area.set(itemsOfGames(unsummarised));
  await area.remove(gamesToDrop(summaries, now).flatMap(({ id }) => keysOfGame(id)));
}

/** Nothing is removed before the game itself is safely stored. */
export function storeGame(area: StorageArea, { game, base, joinedId }: GameWrite): Promise<boolean> {
  return withGamesLocked(area, async () => {
    if (!(await mayRemember(area))) return false;
    const key = gameKey(game.id);
    const items = await area.get([key]);
    const raw = items[key];
    const wasForgotten = raw === undefined && base !== undefined;
    if (wasForgotten || isNewerGame(raw)) return false;
    const stored = openGame(game.id, items);
    const merged = stored && stored.revision > (base?.revision ?? 0) ? mergeGames(game, stored, base) : game;
    await area.set({ ...(raw !== undefined && !stored && setAside(key, raw)), ...itemsOfGames([merged]) });
    if (joinedId) await area.remove(keysOfGame(joinedId));
    if (raw === undefined) await tidyGames(area, game.seenAt).catch(console.warn);
    return true;
  });
}
