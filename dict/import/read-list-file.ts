import type { ReadOptions } from './collect-rows';
import { readWordList, type WordList } from './read-word-list';
import { unpack } from './unpack';

/** The words of a file, which may be packed. Throws a `FileError` where it has none. */
export async function readListFile(file: Uint8Array, options: ReadOptions = {}): Promise<WordList> {
  const { bytes, note } = await unpack(file);
  const { words, preview } = readWordList(bytes, options);
  return { words, preview: note ? { ...preview, notes: [note, ...preview.notes] } : preview };
}
