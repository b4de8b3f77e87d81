import { deleteImportedGraphs, storeImportedGraph } from '@/dict/imported-graphs';
import { type WordGraph, wordCount } from '@/dict/word-graph';
import { builtInFor } from '@/protocol/words';
import { OWN_WORDS_FORMAT } from './own-words';
import { SETTINGS_FORMAT } from './settings';
import { type StorageArea, updateItem } from './stored-item';

// Two options tabs must not clear out each other's list.
const LOCK = 'imported-list';

/**
 * The graph is stored beside the old one, and a single small write then switches over.
 * Wherever this stops, one whole list is in use.
 */
export async function replaceImportedList(area: StorageArea, name: string, graph: WordGraph): Promise<void> {
  await area.withLock(LOCK, async () => {
    const id = crypto.randomUUID();
    await storeImportedGraph(id, graph);
    try {
      await updateItem(area, OWN_WORDS_FORMAT, (own) => ({
        ...own,
        imported: { id, name, wordCount: wordCount(graph) },
      }));
    } catch (error) {
      await deleteImportedGraphs((stored) => stored === id);
      throw error;
    }
    // This also clears what interrupted imports left. If it fails, the import has still worked.
    await deleteImportedGraphs((stored) => stored !== id).catch(console.warn);
  });
}

export async function removeImportedList(area: StorageArea): Promise<void> {
  await area.withLock(LOCK, async () => {
    await updateItem(area, SETTINGS_FORMAT, (value) => ({
      ...value,
      dictionary: builtInFor(value.dictionary),
      addImported: false,
    }));
    await updateItem(area, OWN_WORDS_FORMAT, (own) => ({ ...own, imported: null }));
    await deleteImportedGraphs(() => true);
  });
}
