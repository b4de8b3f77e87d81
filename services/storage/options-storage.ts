import { proxy } from 'comlink';
import type { Importer } from '@/dict/import/importer';
import { readImportedGraph } from '@/dict/imported-graphs';
import { type ReadFile, readBuiltInGraph } from '@/dict/load-lexicon';
import { wordCount } from '@/dict/word-graph';
import type { OptionsStorage } from '@/protocol/player-storage';
import type { OpenList } from '@/protocol/word-list';
import { connectToWorker } from '../remote-worker';
import { removeImportedList, replaceImportedList } from './imported-list';
import { createPlayerStorage } from './player-storage';
import { forgetAllGames, GAME_MEMORY_FORMAT } from './remembered-games';
import { type StorageArea, updateItem } from './stored-item';

function openList(area: StorageArea, worker: Worker, file: File): OpenList {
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
      await replaceImportedList(area, file.name, graph);
    },
    close: stop,
  };
}

export const createOptionsStorage = (
  area: StorageArea,
  readFile: ReadFile,
  spawnImporter: () => Worker,
): OptionsStorage => ({
  ...createPlayerStorage(area),
  setGameMemory: (isOn) => updateItem(area, GAME_MEMORY_FORMAT, () => ({ isOn })),
  forgetAllGames: () => forgetAllGames(area),
  async countWords(name) {
    const graph = await readBuiltInGraph(readFile, name);
    return graph && wordCount(graph);
  },
  async findFaultOfImported(id) {
    const imported = await readImportedGraph(id);
    return imported.ok ? null : imported.problem;
  },
  openList: (file) => openList(area, spawnImporter(), file),
  removeImported: () => removeImportedList(area),
});
