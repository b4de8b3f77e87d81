import { parseArgs } from 'node:util';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { hasWord, listWords } from '@/dict/word-graph';
import type { BuiltInDictionary } from '@/protocol/words';

export async function run(args: string[], dictionary: BuiltInDictionary): Promise<void> {
  parseArgs({ args });
  const { suggested, sure } = await loadBuiltInLexicon(dictionary);
  const lines = listWords(suggested).map((word) => `${JSON.stringify({ word, sure: hasWord(sure, word) })}\n`);
  process.stdout.write(lines.join(''));
}
