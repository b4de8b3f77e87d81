import type { LoadedLexicon } from '@/dict/load-lexicon';
import { loadWords } from '@/dict/recipes/load';
import { withoutSlurs } from '@/dict/slurs';
import type { WordGraph } from '@/dict/word-graph';
import { DEFAULT_RULES, type NamesRules, type RulesId } from '@/game/rules';
import { type BuiltInDictionary, defaultDictionaryOf, plainChoice } from '@/protocol/words';
import type { Engine } from '@/workers/engine';

/** A name or the words of a file, from `--dictionary`. With `default`, each position's rules choose. */
export type Dictionary = BuiltInDictionary | WordGraph | 'default';

function load(dictionary: Dictionary, rules: RulesId, hidesSlurs: boolean): Promise<LoadedLexicon> {
  const usual = plainChoice(defaultDictionaryOf(rules), rules);
  if (dictionary === 'default') return loadWords(withoutSlurs(usual));
  // A named dictionary has the same words under any rules, so that answers can be compared with another solver's.
  const isNamed = typeof dictionary === 'string';
  const choice = isNamed ? plainChoice(dictionary) : ({ ...usual, dictionary: 'own', importId: 'file' } as const);
  return loadWords(hidesSlurs ? withoutSlurs(choice) : choice, isNamed ? undefined : dictionary);
}

const loaded = new Map<Dictionary, Record<string, Promise<LoadedLexicon>>>();

/** Each is loaded once, since the lines of one run may go from one game's rules to another's and back. */
export function wordsFor(
  dictionary: Dictionary,
  { rules = DEFAULT_RULES }: Partial<NamesRules>,
  { hidesSlurs = false } = {},
): Promise<LoadedLexicon> {
  const known = loaded.get(dictionary) ?? {};
  loaded.set(dictionary, known);
  const key = `${rules} ${hidesSlurs}`;
  known[key] ??= load(dictionary, rules, hidesSlurs);
  return known[key];
}

/** The engine's later requests use these words. */
export async function setWords(engine: Engine, ...wanted: Parameters<typeof wordsFor>): Promise<void> {
  engine.setLexicon((await wordsFor(...wanted)).lexicon);
}
