import { proxy } from 'comlink';
import type { Importer } from '@/dict/import/importer';
import { type ReadFile, readBuiltInGraph } from '@/dict/load-lexicon';
import { wordCount } from '@/dict/word-graph';
import type { OptionsStorage } from '@/protocol/player-storage';
import type { OpenList } from '@/protocol/word-list';
import { connectToWorker } from '../remote-worker';
import { makeBackup, openBackup } from './backup-file';
import { forgetAllGames } from './forget-games';
import { GAME_MEMORY_FORMAT } from './game-memory';
import { deleteList, importList, type Stores, useEarlierList } from './imported-lists';
import { relearn } from './learned-words';
import { createPlayerStorage } from './player-storage';
import { restoreBackup } from './restore-backup';
import { updateItem } from './stored-item';

function openList(stores: Stores, worker: Worker, file: File): OpenList {
  const { ask, stop } = connectToWorker<Importer>(worker, 'The worker that reads the file');
  return {
    read: (take, onProgress) =>
      ask((importer) =>
        importer.read(
          file,
          take,
          proxy((share) => onProgress({ stage: 'reading', share })),
        ),
      ),
    words: () => ask((importer) => importer.listWords()),
    async install(onProgress): Promise<void> {
      let isBuilt = false;
      const report = (share: number): void => (isBuilt ? undefined : onProgress({ stage: 'building', share }));
      report(0);
      const graph = await ask((importer) => importer.buildGraph(proxy(report)));
      isBuilt = true;
      onProgress({ stage: 'saving', share: 1 });
      await importList(stores, file.name, graph);
    },
    close: stop,
  };
}

export const createOptionsStorage = (
  stores: Stores,
  readFile: ReadFile,
  spawnImporter: () => Worker,
): OptionsStorage => ({
  ...createPlayerStorage(stores.area),
  setGameMemory: (isOn) => updateItem(stores.area, GAME_MEMORY_FORMAT, () => ({ isOn })),
  forgetAllGames: () => forgetAllGames(stores.area),
  relearn: (words) => relearn(stores.area, words),
  async countWords(name) {
    const graph = await readBuiltInGraph(readFile, name);
    return graph && wordCount(graph);
  },
  async findFaultOfImported(id) {
    const imported = await stores.graphs.read(id);
    return imported.ok ? null : imported.problem;
  },
  openList: (file) => openList(stores, spawnImporter(), file),
  useEarlierList: (id) => useEarlierList(stores, id),
  deleteList: (id) => deleteList(stores, id),
  makeBackup: () => makeBackup(stores),
  restoreBackup: async (file) => restoreBackup(stores, await openBackup(file)),
});
