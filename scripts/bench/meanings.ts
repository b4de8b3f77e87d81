import { withEngine } from '@/cli/engine/node-engine';
import { createDefiner } from '@/dict/definitions';
import { definitionsRecipe } from '@/dict/recipes/definitions/definitions-recipe';
import { generate } from '@/dict/recipes/generated-files';
import { readGeneratedFile } from '@/dict/recipes/load';
import type { Definition } from '@/protocol/words';
import { range } from '@/utils/statistics';
import { formatCount } from '@/utils/wording';
import { microseconds, printRow, timeInTurns } from './measure';
import { suggestedWords } from './suggested-words';

/** The games that chose which words to gloss had seeds from 100,000 up, so these are new to the glosses. */
const SEEDS = range(300, 1);
const TIMED_WORDS = 100;

export async function run(): Promise<void> {
  generate(definitionsRecipe);
  const define = createDefiner(readGeneratedFile);
  async function defineAll(words: readonly string[]): Promise<(Definition | null)[]> {
    const definitions: (Definition | null)[] = [];
    for (const word of words) definitions.push(await define(word));
    return definitions;
  }

  console.log(`Meanings: the main word of each first suggestion in ${SEEDS.length} self-play games, with Current`);
  printRow('', 'Words', 'With meaning', 'Model-written', 'A look-up');
  await withEngine('current', async (engine) => {
    for (const ranking of ['equity', 'everyday'] as const) {
      const words: string[] = [];
      for (const seed of SEEDS) words.push(...(await suggestedWords(engine, ranking, seed)));
      const found = (await defineAll(words)).filter((definition) => definition !== null);
      const shareOf = (part: readonly Definition[]): string => `${((100 * part.length) / words.length).toFixed(1)}%`;
      const [time] = await timeInTurns([() => defineAll(words.slice(0, TIMED_WORDS))]);
      const written = found.filter(({ isModelWritten }) => isModelWritten);
      printRow(ranking, formatCount(words.length), shareOf(found), shareOf(written), microseconds(time / TIMED_WORDS));
    }
  });
}
