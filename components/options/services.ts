import type { Problem } from '@/game/problem';
import type { ImportProgress, ListPreview, Take } from '@/protocol/word-list';
import type { BuiltInDictionary } from '@/protocol/words';

export type OnProgress = (progress: ImportProgress) => void;

/** A file that is being read in a worker. Nothing is stored before `install`. */
export interface OpenList {
  read(take: Take | undefined, onProgress: OnProgress): Promise<ListPreview>;
  words(): Promise<readonly string[]>;
  /** Makes it the imported list. Where that fails, the old one stays. */
  install(onProgress: OnProgress): Promise<void>;
  /** Stops the worker. What was under way never settles. */
  close(): void;
}

/** What the options page needs of the dictionaries, which views may not import. */
export interface DictionaryServices {
  /** Null where the dictionary is damaged. */
  countWords(name: BuiltInDictionary): Promise<number | null>;
  findFaultOfImported(id: string): Promise<Problem | null>;
  openList(file: File): OpenList;
  removeImported(): Promise<void>;
}
