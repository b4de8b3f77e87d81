import { DEFAULT_RULES, RULES_IDS, type RulesId } from '@/game/rules';
import { listOf } from '@/utils/wording';
import { UsageError } from './usage-error';

/** The `--ms` option, for `parseArgs`. */
export const MS_OPTION = { ms: { type: 'string', default: '1000' } } as const;

export function parseMs(text: string): number {
  if (!/^\d+$/.test(text)) throw new UsageError(`--ms takes a whole number of milliseconds, not "${text}".`);
  return Number(text);
}

export function parseRules(name: string = DEFAULT_RULES): RulesId {
  const rules = RULES_IDS.find((known) => known === name.toLowerCase());
  if (!rules) throw new UsageError(`--rules takes ${listOf(RULES_IDS, 'or')}, not "${name}".`);
  return rules;
}

/** Takes an option and its value out by hand, because the arguments of `find` may look like options. */
export function takeOption(args: readonly string[], name: string): [rest: string[], value: string | undefined] {
  const flag = `--${name}`;
  const index = args.findIndex((arg) => arg === flag || arg.startsWith(`${flag}=`));
  if (index < 0) return [[...args], undefined];
  if (args[index] === flag) return [args.toSpliced(index, 2), args[index + 1] ?? ''];
  return [args.toSpliced(index, 1), args[index].slice(flag.length + 1)];
}
