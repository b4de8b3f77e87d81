import { type Board, runsOn, spell, withoutTiles } from '@/game/board';
import { rulesOf } from '@/game/rule-sets';
import { RULES_IDS, type RulesId } from '@/game/rules';
import { boardOfSummary, isUnstarted } from '@/protocol/game-summary';
import type { Undo } from '@/protocol/player-storage';
import type { ForgottenGames, RememberedGame } from '@/protocol/remembered-game';
import {
  gameIdsAmong,
  gameKey,
  isKeyOfGame,
  keysOfGame,
  listGames,
  openGame,
  readGames,
  withGamesLocked,
} from './game-items';
import { LAST_GAME_FORMAT, readLastGameId } from './last-game';
import { LEARNED_WORDS_FORMAT, learn, unlearn } from './learned-words';
import { restoreGames } from './restore-games';
import { readItem, type StorageArea } from './stored-item';

const wordsOn = (board: Board): string[] => runsOn(board).map(spell);

/** A word that a later turn lengthened stands only on an earlier board. */
function wordsSeenIn({ board, positions }: RememberedGame): string[] {
  const size = board.length;
  return positions.flatMap((_, index) => {
    const later = positions.slice(index + 1).flatMap(({ added }) => added);
    const squares = later.map((square) => ({ row: Math.floor(square / size), col: square % size }));
    return wordsOn(withoutTiles(board, squares));
  });
}

/** The game that was asked for comes first, and only empty boards follow it. */
const rulesOfFirst = (games: readonly RememberedGame[]): RulesId => rulesOf(games[0] ?? {}).id;

/** Empty boards are not listed, so they go too. Each holds a rack, and one may be this game's start. */
export function forgetGame(area: StorageArea, id: string): Promise<ForgottenGames> {
  return withGamesLocked(area, async () => {
    const others = (await listGames(area)).summaries.filter((summary) => summary.id !== id);
    const ids = [id, ...others.filter(isUnstarted).map((summary) => summary.id)];
    const games = await readGames(area, ids);
    const rules = rulesOfFirst(games);
    const seen = new Set(games.flatMap(wordsSeenIn));
    const taught = (await readItem(area, LEARNED_WORDS_FORMAT, rules)).value.words.filter((word) => seen.has(word));
    const alike = taught.length > 0 ? others.filter((summary) => rulesOf(summary).id === rules) : [];
    const kept = new Set(alike.flatMap((summary) => wordsOn(boardOfSummary(summary))));
    const learnedWords = taught.filter((word) => !kept.has(word));
    const isLast = ids.includes((await readLastGameId(area)) ?? '');
    const setAside = (await area.keys()).filter((key) => key.startsWith(`${gameKey(id)}.`));
    await area.remove([...ids.flatMap(keysOfGame), ...setAside, ...(isLast ? [LAST_GAME_FORMAT.key] : [])]);
    if (learnedWords.length > 0) await unlearn(area, learnedWords, rules);
    return { games, learnedWords };
  });
}

export async function bringBack(area: StorageArea, { games, learnedWords }: ForgottenGames): Promise<void> {
  await restoreGames(area, games);
  if (learnedWords.length > 0) await learn(area, learnedWords, rulesOfFirst(games));
}

export async function forgetAllGames(area: StorageArea): Promise<Undo> {
  const items = await withGamesLocked(area, async () => {
    const keys = (await area.keys()).filter((key) => isKeyOfGame(key) || key.startsWith(LAST_GAME_FORMAT.key));
    const removed = await area.get(keys);
    await area.remove(keys);
    return removed;
  });
  const learned = new Map<RulesId, readonly string[]>();
  for (const rules of RULES_IDS) {
    const { words } = (await readItem(area, LEARNED_WORDS_FORMAT, rules)).value;
    if (words.length > 0) learned.set(rules, words);
  }
  for (const [rules, words] of learned) await unlearn(area, words, rules);
  return async () => {
    const games = gameIdsAmong(Object.keys(items)).flatMap((id) => openGame(id, items) ?? []);
    await restoreGames(area, games);
    // What could not be read comes back as it was.
    const present = new Set(await area.keys());
    await area.set(Object.fromEntries(Object.entries(items).filter(([key]) => !present.has(key))));
    for (const [rules, words] of learned) await learn(area, words, rules);
  };
}
