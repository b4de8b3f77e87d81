import { proxy } from 'comlink';
import type { DictionaryServices, OpenList } from '@/components/options/services';
import type { Importer } from '@/dict/import/importer';
import ImporterWorker from '@/dict/import/importer.worker?worker';
import { readImportedGraph } from '@/dict/imported-graphs';
import { readBuiltInGraph } from '@/dict/load-lexicon';
import { wordCount } from '@/dict/word-graph';
import { readOwnFile } from '@/platform/own-file';
import { connectToWorker } from '../remote-worker';
import { removeImportedList, replaceImportedList } from './imported-list';

function openList(file: File): OpenList {
  const { ask, stop } = connectToWorker<Importer>(new ImporterWorker(), 'The worker that reads the file');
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
      await replaceImportedList(file.name, graph);
    },
    close: stop,
  };
}

export const dictionaryServices: DictionaryServices = {
  async countWords(name) {
    const graph = await readBuiltInGraph(readOwnFile, name);
    return graph && wordCount(graph);
  },
  async findFaultOfImported(id) {
    const imported = await readImportedGraph(id);
    return imported.ok ? null : imported.problem;
  },
  openList,
  removeImported: removeImportedList,
};
