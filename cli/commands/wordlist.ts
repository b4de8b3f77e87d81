import { parseArgs } from 'node:util';
import { UsageError } from '../usage-error';
import { readWordListFile } from '../word-list-file';

/** The words go to standard output, and the summary of the file to standard error. */
export async function run(args: string[]): Promise<void> {
  const { positionals, values } = parseArgs({ args, allowPositionals: true, options: { take: { type: 'string' } } });
  const { take } = values;
  if (positionals.length !== 1) throw new UsageError('wordlist takes one file.');
  if (take !== undefined && take !== 'first' && take !== 'all') {
    throw new UsageError(`--take takes first or all, not "${take}".`);
  }
  const words = await readWordListFile(positionals[0], take, (flags) => `Add ${flags}.`);
  console.log(words.join('\n'));
}
