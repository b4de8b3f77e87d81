import { existsSync } from 'node:fs';
import { buildGraph } from '@/dict/build-graph';
import { BUILT_IN_DICTIONARIES } from '@/protocol/words';
import type { Dictionary } from './engine/dictionary';
import { pathOfInput } from './input-file';
import { UsageError } from './usage-error';

const remedy = (flags: string): string => `Make a plain list of it first, with wordlist and ${flags}.`;

/** A name wins over a file of that name, which `./NAME` still reaches. */
export async function parseDictionary(value: string | undefined): Promise<Dictionary> {
  if (value === undefined) return 'default';
  const name = BUILT_IN_DICTIONARIES.find((known) => known === value.toLowerCase());
  if (name) return name;
  if (value === '' || !existsSync(pathOfInput(value))) {
    throw new UsageError(
      `--dictionary takes ${BUILT_IN_DICTIONARIES.join(', ')} or a word list's file, not "${value}".`,
    );
  }
  // Few runs need the importer, so the others do not load it.
  const { readWordListFile } = await import('./word-list-file');
  return buildGraph(await readWordListFile(value, undefined, remedy));
}
