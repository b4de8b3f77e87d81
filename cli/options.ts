import { BUILT_IN_DICTIONARIES, type BuiltInDictionary } from '@/protocol/words';
import { UsageError } from './usage-error';

/** The same as the extension's. */
const DEFAULT_DICTIONARY: BuiltInDictionary = 'current';

/** The `--ms` option, for `parseArgs`. */
export const MS_OPTION = { ms: { type: 'string', default: '1000' } } as const;

export function parseMs(text: string): number {
  if (!/^\d+$/.test(text)) throw new UsageError(`--ms takes a whole number of milliseconds, not "${text}".`);
  return Number(text);
}

/** Takes `--dictionary NAME` out of the arguments by hand, because those of `find` may look like any other option. */
export function takeDictionary(args: readonly string[]): [rest: string[], dictionary: BuiltInDictionary] {
  const index = args.findIndex((arg) => /^--dictionary(=|$)/.test(arg));
  if (index < 0) return [[...args], DEFAULT_DICTIONARY];
  const attached: string | undefined = args[index].split('=')[1];
  const name = attached ?? args[index + 1] ?? '';
  const dictionary = BUILT_IN_DICTIONARIES.find((known) => known === name.toLowerCase());
  if (!dictionary)
    throw new UsageError(
      `--dictionary takes ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(BUILT_IN_DICTIONARIES)}, not "${name}".`,
    );
  return [args.toSpliced(index, attached === undefined ? 2 : 1), dictionary];
}
