import type { GraphStore } from '@/dict/imported-graphs';
import { storedChecksum, type WordGraph, wordCount } from '@/dict/word-graph';
import { RULES_IDS, type RulesId } from '@/game/rules';
import type { Undo } from '@/protocol/player-storage';
import type { DictionarySettings } from '@/protocol/settings';
import { builtInFor, type ImportedList, type OwnWords } from '@/protocol/words';
import { OWN_WORDS_FORMAT } from './own-words';
import { SETTINGS_FORMAT } from './settings';
import { readItem, type StorageArea, updateItem } from './stored-item';

/** The items name the lists, and the graphs hold their words. */
export interface Stores {
  readonly area: StorageArea;
  readonly graphs: GraphStore;
}

export const listsOf = ({ imported, earlierLists }: OwnWords): ImportedList[] => [
  ...(imported ? [imported] : []),
  ...earlierLists,
];

export const isSameList = (a: ImportedList, b: ImportedList): boolean =>
  a.id === b.id || (a.checksum !== undefined && a.checksum === b.checksum && a.wordCount === b.wordCount);

/** Puts a list in use. The one that it replaces is kept. */
const withInUse = (own: OwnWords, list: ImportedList): OwnWords => ({
  ...own,
  imported: list,
  earlierLists: listsOf(own).filter((other) => !isSameList(other, list)),
});

/** Joins a list to the others. It is put in use only where there is none. */
export function withList(own: OwnWords, list: ImportedList): OwnWords {
  if (listsOf(own).some((other) => isSameList(other, list))) return own;
  return own.imported ? { ...own, earlierLists: [...own.earlierLists, list] } : { ...own, imported: list };
}

async function deleteUnnamedGraphs({ area, graphs }: Stores): Promise<void> {
  const items = await Promise.all(RULES_IDS.map((rules) => readItem(area, OWN_WORDS_FORMAT, rules)));
  // An item that cannot be read may name any of them.
  if (items.some(({ notice }) => notice)) return;
  await graphs.deleteOthers(items.flatMap(({ value }) => listsOf(value).map(({ id }) => id)));
}

/**
 * A new graph is stored first, and a single small write then names it. Wherever this stops, one whole list is in use.
 * The lock keeps two options tabs from clearing out each other's graph in between.
 */
export function changeLists(
  stores: Stores,
  rules: RulesId,
  change: (own: OwnWords) => OwnWords,
  added?: { readonly id: string; readonly graph: WordGraph },
): Promise<void> {
  return stores.area.withLock('imported-lists', async () => {
    try {
      if (added) await stores.graphs.store(added.id, added.graph);
      await updateItem(stores.area, OWN_WORDS_FORMAT, change, rules);
    } finally {
      // This also clears what interrupted imports left. If it fails, the change has still worked.
      await deleteUnnamedGraphs(stores).catch(console.warn);
    }
  });
}

/** A file that is imported for two games is stored twice, so that deleting one game's list cannot touch the other's. */
export function importList(stores: Stores, name: string, graph: WordGraph, rules: RulesId): Promise<void> {
  const list = { id: crypto.randomUUID(), name, wordCount: wordCount(graph), checksum: storedChecksum(graph) };
  return changeLists(stores, rules, (own) => withInUse(own, list), { id: list.id, graph });
}

export function useEarlierList(stores: Stores, id: string, rules: RulesId): Promise<void> {
  return changeLists(stores, rules, (own) => {
    const list = own.earlierLists.find((earlier) => earlier.id === id);
    return list ? withInUse(own, list) : own;
  });
}

export async function deleteList(stores: Stores, id: string, rules: RulesId): Promise<Undo> {
  const { area, graphs } = stores;
  const before = (await readItem(area, OWN_WORDS_FORMAT, rules)).value;
  const { dictionary, addImported } = (await readItem(area, SETTINGS_FORMAT, rules)).value;
  const list = listsOf(before).find((one) => one.id === id);
  const wasInUse = before.imported?.id === id;
  const opened = await graphs.read(id);
  const choose = (choice: DictionarySettings): Promise<void> =>
    updateItem(area, SETTINGS_FORMAT, (settings) => (wasInUse ? { ...settings, ...choice } : settings), rules);

  await choose({ dictionary: builtInFor(dictionary, rules), addImported: false });
  await changeLists(stores, rules, (own) => ({
    ...own,
    imported: own.imported?.id === id ? null : own.imported,
    earlierLists: own.earlierLists.filter((earlier) => earlier.id !== id),
  }));
  return async () => {
    if (!list) return;
    const putBack = (own: OwnWords): OwnWords =>
      wasInUse ? withInUse(own, list) : { ...own, earlierLists: [list, ...own.earlierLists] };
    await changeLists(stores, rules, putBack, opened.ok ? { id, graph: opened.graph } : undefined);
    await choose({ dictionary, addImported });
  };
}
