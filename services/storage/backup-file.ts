// A backup holds the items as they are stored, so the migrations of storage open an old backup too.

import * as v from 'valibot';
import { graphFromText, graphToText } from '@/dict/graph-text';
import type { WordGraph } from '@/dict/word-graph';
import { RULES_IDS } from '@/game/rules';
import { BACKUP_FORMAT, type Backup, MAX_BACKUP_MEGABYTES } from '@/protocol/backup';
import { isFromNewerVersion } from '@/protocol/player-storage';
import type { RememberedGame } from '@/protocol/remembered-game';
import { decodeText } from '@/utils/decode-text';
import { hashOf } from '@/utils/hash';
import { bytesOf } from '@/utils/own-bytes';
import { countOf } from '@/utils/wording';
import { gameIdsAmong, gameKey, isNewerGame, itemOfGame, openGame, readGames } from './game-items';
import { listsOf, type Stores } from './imported-lists';
import { OWN_WORDS_FORMAT } from './own-words';
import { PREFERENCES } from './player-storage';
import { type Items, isNewerThan, itemOf, openStored } from './stored-item';

const VERSION = 1;

const NEWER = 'It comes from a newer version of Words with Hints. Update this one first.';
const damaged = (cause: string): Error => new Error(`It is damaged: ${cause}.`);

const contents = v.object({
  version: v.literal(VERSION),
  checksum: v.string(),
  items: v.record(v.string(), v.unknown()),
  lists: v.record(v.string(), v.string()),
});

/** A backup in which every part has been found sound. */
export interface OpenBackup {
  readonly items: Items;
  readonly games: readonly RememberedGame[];
  /** By the id of their lists. A list that could not be read when the backup was made has none. */
  readonly graphs: ReadonlyMap<string, WordGraph>;
}

export async function makeBackup({ area, graphs }: Stores): Promise<Backup> {
  const stored = await area.get(PREFERENCES.map(({ key }) => key));
  const items: Record<string, unknown> = {};
  const lists: Record<string, string> = {};
  const leftOut = new Set<string>();
  for (const rules of RULES_IDS) {
    for (const format of PREFERENCES) {
      const { value, notice } = openStored(format, stored[format.key], rules);
      if (notice) leftOut.add(`some ${format.label}`);
      items[format.key] = itemOf(format, value, items[format.key], rules);
    }
    for (const { id, name } of listsOf(openStored(OWN_WORDS_FORMAT, stored[OWN_WORDS_FORMAT.key], rules).value)) {
      const opened = await graphs.read(id);
      if (opened.ok) lists[id] = graphToText(opened.graph);
      else leftOut.add(`the list ${name}`);
    }
  }
  const ids = gameIdsAmong(await area.keys());
  const games = await readGames(area, ids);
  if (games.length < ids.length) leftOut.add(countOf(ids.length - games.length, 'game'));
  for (const game of games) items[gameKey(game.id)] = itemOfGame(game);
  const file = { format: BACKUP_FORMAT, version: VERSION, checksum: hashOf([items, lists]), items, lists };
  return { text: `${JSON.stringify(file)}\n`, gameCount: games.length, leftOut: [...leftOut] };
}

async function readContents(file: Blob): Promise<v.InferOutput<typeof contents>> {
  if (file.size > MAX_BACKUP_MEGABYTES * 1e6) throw new Error(`It is over the limit of ${MAX_BACKUP_MEGABYTES} MB.`);
  const decoded = decodeText(await bytesOf(file));
  if (!decoded.ok) throw new Error(`It is ${decoded.format}, and not a backup.`);
  if (!decoded.text.includes(`"${BACKUP_FORMAT}"`)) throw new Error('It is not a backup of Words with Hints.');
  let raw: unknown;
  let isUnchanged: boolean;
  try {
    raw = JSON.parse(decoded.text);
    isUnchanged = v.is(contents, raw) && hashOf([raw.items, raw.lists]) === raw.checksum;
  } catch {
    throw damaged('it is cut short, or is no longer JSON');
  }
  if (isNewerThan(VERSION, raw)) throw new Error(NEWER);
  if (!isUnchanged) throw damaged('it has changed since it was saved');
  return raw as v.InferOutput<typeof contents>;
}

function openGraphOfList(text: string): WordGraph {
  try {
    return graphFromText(text);
  } catch {
    throw damaged('a word list cannot be read');
  }
}

/** Rejects with a whole sentence on what is wrong with the file. */
export async function openBackup(file: Blob): Promise<OpenBackup> {
  const { items, lists } = await readContents(file);
  for (const format of PREFERENCES) {
    for (const rules of RULES_IDS) {
      const opened = openStored(format, items[format.key], rules);
      if (isFromNewerVersion(opened)) throw new Error(NEWER);
      if (opened.notice) throw damaged(`its ${format.label} cannot be read`);
    }
  }
  const games = gameIdsAmong(Object.keys(items)).map((id) => {
    const game = openGame(id, items);
    if (!game) throw isNewerGame(items[gameKey(id)]) ? new Error(NEWER) : damaged('a game cannot be read');
    return game;
  });
  return { items, games, graphs: new Map(Object.entries(lists).map(([id, text]) => [id, openGraphOfList(text)])) };
}
