import { hasWord, type WordGraph } from '@/dict/word-graph';
import type { BuiltInDictionary } from '@/protocol/words';
import { NotDownloadedError } from '@/utils/errors';
import type { PictureOptions } from './picture/read-picture';

/**
 * Loads the words that settle a doubtful letter in a picture. They are always Standard's, so that a picture reads the
 * same in the extension and on the command line. A damaged dictionary only leaves more squares unsure.
 */
export function loadPictureWords(loadGraph: (name: BuiltInDictionary) => Promise<WordGraph>): Promise<PictureOptions> {
  return loadGraph('standard').then(
    (graph): PictureOptions => ({ isWord: (word) => hasWord(graph, word) }),
    (error: unknown) => (error instanceof NotDownloadedError ? Promise.reject(error) : {}),
  );
}
