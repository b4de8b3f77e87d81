import { proxy } from 'comlink';
import type { Importer } from '@/dict/import/importer';
import { createLexiconLoader, type ReadFile, readBuiltInGraph } from '@/dict/load-lexicon';
import { wordCount } from '@/dict/word-graph';
import type { RulesId } from '@/game/rules';
import type { OptionsStorage } from '@/protocol/player-storage';
import type { OpenList } from '@/protocol/word-list';
import { plainChoice } from '@/protocol/words';
import { connectToWorker } from '../remote-worker';
import { makeBackup, openBackup } from './backup-file';
import { forgetAllGames } from './forget-games';
import { GAME_MEMORY_FORMAT } from './game-memory';
import { deleteList, importList, type Stores, useEarlierList } from './imported-lists';
import { relearn } from './learned-words';
import { createPlayerStorage } from './player-storage';
import { restoreBackup } from './restore-backup';
import { SETTINGS_FORMAT } from './settings';
import { updateItem } from './stored-item';

function openList(stores: Stores, worker: Worker, file: File, rules: RulesId): OpenList {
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
      await importList(stores, file.name, graph, rules);
    },
    close: stop,
  };
}

function createWordCounter(readFile: ReadFile): OptionsStorage['countWords'] {
  const loadLexicon = createLexiconLoader(readFile);
  return async (name, rules) => {
    // The loader would give another dictionary in place of a damaged one.
    if (!(await readBuiltInGraph(readFile, name))) return null;
    return wordCount((await loadLexicon(plainChoice(name, rules))).lexicon.suggested);
  };
}

export const createOptionsStorage = (
  stores: Stores,
  readFile: ReadFile,
  spawnImporter: () => Worker,
): OptionsStorage => ({
  ...createPlayerStorage(stores.area),
  chooseDictionary: (change, rules) =>
    updateItem(stores.area, SETTINGS_FORMAT, (settings) => ({ ...settings, ...change }), rules),
  setGameMemory: (isOn) => updateItem(stores.area, GAME_MEMORY_FORMAT, () => ({ isOn })),
  forgetAllGames: () => forgetAllGames(stores.area),
  relearn: (words, rules) => relearn(stores.area, words, rules),
  countWords: createWordCounter(readFile),
  async findFaultOfImported(id) {
    const imported = await stores.graphs.read(id);
    return imported.ok ? null : imported.problem;
  },
  openList: (file, rules) => openList(stores, spawnImporter(), file, rules),
  useEarlierList: (id, rules) => useEarlierList(stores, id, rules),
  deleteList: (id, rules) => deleteList(stores, id, rules),
  makeBackup: () => makeBackup(stores),
  restoreBackup: async (file) => restoreBackup(stores, await openBackup(file)),
});
