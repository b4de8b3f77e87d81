// Every write here only adds, and leaves storage whole. So a restore that is cut off loses nothing, and the same file
// can be restored again to finish it. Where the backup and this browser disagree, this browser wins.

import { RULES_IDS, type RulesId } from '@/game/rules';
import type { RestoreReport } from '@/protocol/backup';
import { isFromNewerVersion } from '@/protocol/player-storage';
import { DEFAULT_SETTINGS } from '@/protocol/settings';
import { builtInFor, MAX_LEARNED_WORDS, MAX_OWN_WORDS, type OwnWords } from '@/protocol/words';
import { isSame } from '@/utils/same';
import type { OpenBackup } from './backup-file';
import { GAME_MEMORY_FORMAT } from './game-memory';
import { changeLists, isSameList, listsOf, type Stores, withList } from './imported-lists';
import { LEARNED_WORDS_FORMAT } from './learned-words';
import { OWN_WORDS_FORMAT } from './own-words';
import { PREFERENCES } from './player-storage';
import { restoreGames } from './restore-games';
import { SETTINGS_FORMAT } from './settings';
import { defaultsOf, type ItemFormat, openStored, readItem, updateItem } from './stored-item';

type Tally = { -readonly [Field in keyof RestoreReport]: RestoreReport[Field] };

/** Adds to each of two lists the words that are in neither, as far as there is room. */
function restoreWords<Name extends string, Lists extends Record<Name, readonly string[]>>(
  here: Lists,
  saved: Lists,
  limits: Record<Name, number>,
  tally: Tally,
): Lists {
  const names = Object.keys(limits) as Name[];
  const known = new Set(names.flatMap((name) => here[name]));
  const lists = names.map((name) => {
    const missing = saved[name].filter((word) => !known.has(word));
    const added = missing.slice(0, Math.max(0, limits[name] - here[name].length));
    tally.addedWords += added.length;
    tally.leftOutWords += missing.length - added.length;
    return [name, [...here[name], ...added]];
  });
  return { ...here, ...Object.fromEntries(lists) };
}

/** Each of the settings that `defaults` holds is taken where this browser still has that default. */
function restoreSettings<Value extends object>(
  here: Value,
  saved: Value,
  defaults: Partial<Value>,
  tally: Tally,
): Value {
  const differing = (Object.keys(defaults) as (keyof Value)[]).filter((field) => !isSame(here[field], saved[field]));
  const taken = differing.filter((field) => here[field] === defaults[field]);
  tally.takenSettings += taken.length;
  tally.keptSettings += differing.length - taken.length;
  return taken.length > 0 ? { ...here, ...Object.fromEntries(taken.map((field) => [field, saved[field]])) } : here;
}

async function restoreWordsOfGame(stores: Stores, backup: OpenBackup, rules: RulesId, tally: Tally): Promise<void> {
  const { area } = stores;
  const savedAs = <Value extends object>(format: ItemFormat<Value>): Value =>
    openStored(format, backup.items[format.key], rules).value;
  const merge = <Value extends object>(
    format: ItemFormat<Value>,
    join: (here: Value, saved: Value) => Value,
  ): Promise<void> => updateItem(area, format, (here) => join(here, savedAs(format)), rules);
  const readOwn = async (): Promise<OwnWords> => (await readItem(area, OWN_WORDS_FORMAT, rules)).value;

  await merge(OWN_WORDS_FORMAT, (here, saved) => {
    const own = restoreWords(here, saved, { added: MAX_OWN_WORDS, removed: MAX_OWN_WORDS }, tally);
    return { ...own, added: own.added.toSorted(), removed: own.removed.toSorted() };
  });
  await merge(LEARNED_WORDS_FORMAT, (here, saved) =>
    restoreWords(here, saved, { words: MAX_LEARNED_WORDS, forgotten: Number.POSITIVE_INFINITY }, tally),
  );
  const savedWords = savedAs(OWN_WORDS_FORMAT);
  for (const list of listsOf(savedWords)) {
    const graph = backup.graphs.get(list.id);
    const known = listsOf(await readOwn()).find((other) => isSameList(other, list));
    // The backup mends a list whose graph has been damaged here.
    if (!graph || (known && (await stores.graphs.read(known.id)).ok)) continue;
    await changeLists(stores, rules, (own) => withList(own, list), { id: (known ?? list).id, graph });
    // One file may be the list of two games.
    tally.addedLists = [...new Set([...tally.addedLists, list.name])];
  }
  // How the backup used its list says nothing of another one.
  const { imported } = await readOwn();
  const hasItsList = imported && savedWords.imported && isSameList(imported, savedWords.imported);
  await merge(SETTINGS_FORMAT, (here, saved) => {
    const choice = hasItsList ? {} : { dictionary: builtInFor(saved.dictionary, rules), addImported: false };
    const { dictionary, addImported } = defaultsOf(SETTINGS_FORMAT, rules);
    return restoreSettings(here, { ...saved, ...choice }, { dictionary, addImported }, tally);
  });
}

export async function restoreBackup(stores: Stores, backup: OpenBackup): Promise<RestoreReport> {
  const { area } = stores;
  for (const format of PREFERENCES) {
    const here = await readItem(area, format);
    if (isFromNewerVersion(here)) throw new Error(here.notice?.message);
  }
  const tally: Tally = {
    games: await restoreGames(area, backup.games),
    addedWords: 0,
    leftOutWords: 0,
    addedLists: [],
    takenSettings: 0,
    keptSettings: 0,
  };
  for (const rules of RULES_IDS) await restoreWordsOfGame(stores, backup, rules, tally);
  const restoreShared = <Value extends object>(format: ItemFormat<Value>, defaults: Partial<Value>): Promise<void> =>
    updateItem(area, format, (here) =>
      restoreSettings(here, openStored(format, backup.items[format.key]).value, defaults, tally),
    );
  await restoreShared(SETTINGS_FORMAT, DEFAULT_SETTINGS);
  await restoreShared(GAME_MEMORY_FORMAT, GAME_MEMORY_FORMAT.defaults);
  return tally;
}
