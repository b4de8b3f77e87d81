import type { ListPreview, Take } from '@/protocol/word-list';
import { buildGraph } from '../build-graph';
import type { WordGraph } from '../word-graph';
import { checkFileSize, namingFile } from './file-error';
import { readListFile } from './read-list-file';

type OnProgress = (share: number) => void;

const WORDS_BETWEEN_REPORTS = 10_000;

function* reporting(words: readonly string[], onProgress: OnProgress): Iterable<string> {
  for (let index = 0; index < words.length; index++) {
    if (index % WORDS_BETWEEN_REPORTS === 0) onProgress(index / words.length);
    yield words[index];
  }
}

/** One import, from a file to a graph. It keeps the words between the preview and the player's go-ahead. */
export class Importer {
  private words: readonly string[] = [];

  read(file: File, take: Take | undefined, onProgress: OnProgress): Promise<ListPreview> {
    return namingFile(file.name, async () => {
      checkFileSize(file.size);
      const { words, preview } = await readListFile(new Uint8Array(await file.arrayBuffer()), { take, onProgress });
      this.words = words;
      return preview;
    });
  }

  listWords(): readonly string[] {
    return this.words;
  }

  buildGraph(onProgress: OnProgress): WordGraph {
    return buildGraph(reporting(this.words, onProgress));
  }
}
