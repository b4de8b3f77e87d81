import { parseArgs } from 'node:util';
import { listWords } from '@/dict/word-graph';
import { GAME_WORDS } from '@/protocol/words';
import { type Dictionary, wordsFor } from '../engine/dictionary';
import { parseRules } from '../options';

export async function run(args: string[], dictionary: Dictionary): Promise<void> {
  const rules = parseRules(parseArgs({ args, options: { rules: { type: 'string' } } }).values.rules);
  const { lexicon, isSure } = await wordsFor(dictionary, { rules });
  // A named dictionary's sure words are those of the default rules, and say nothing of a game without evidence.
  const canBeSure = GAME_WORDS[rules].hasEvidence || typeof dictionary !== 'string';
  const lines = listWords(lexicon.suggested).map(
    (word) => `${JSON.stringify({ word, sure: canBeSure && isSure(word) })}\n`,
  );
  process.stdout.write(lines.join(''));
}
