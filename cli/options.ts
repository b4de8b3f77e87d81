import { UsageError } from './usage-error';

/** The `--ms` option, for `parseArgs`. */
export const MS_OPTION = { ms: { type: 'string', default: '1000' } } as const;

export function parseMs(text: string): number {
  if (!/^\d+$/.test(text)) throw new UsageError(`--ms takes a whole number of milliseconds, not "${text}".`);
  return Number(text);
}
