import { expect, test } from 'vitest';
import { createDefiner } from '@/dict/definitions';
import { definitionsRecipe } from '@/dict/recipes/definitions/definitions-recipe';
import { readWrittenSenses } from '@/dict/recipes/definitions/written-tables';
import { generate } from '@/dict/recipes/generated-files';
import { loadBuiltInLexicon, readGeneratedFile } from '@/dict/recipes/load';
import { listWords } from '@/dict/word-graph';

generate(definitionsRecipe);
const define = createDefiner(readGeneratedFile);

test('every two-letter word has a gloss of our own', async () => {
  const written = new Map(readWrittenSenses().map(({ base, gloss }) => [base, gloss]));
  for (const word of listWords((await loadBuiltInLexicon('extended')).playable, 2)) {
    expect(await define(word), word).toMatchObject({ base: word, gloss: written.get(word) ?? 'missing' });
  }
});

test.each(
  Object.entries({
    CATS: 'CAT',
    QUIZZES: 'QUIZ',
    HOPED: 'HOPE',
    HOPPED: 'HOP',
    DYING: 'DIE',
    HAPPIEST: 'HAPPY',
    WENT: 'GO',
    UNDERTOOK: 'UNDERTAKE',
    MICE: 'MOUSE',
    WOLVES: 'WOLF',
    CACTI: 'CACTUS',
    QIS: 'QI',
    SEED: 'SEED',
    BED: 'BED',
    FOREST: 'FOREST',
  }),
)('%s shows the meaning of %s', async (word, base) => {
  expect((await define(word)).base).toBe(base);
});

test('a gloss is the commonest sense, without examples', async () => {
  expect(await define('cat')).toEqual({ base: 'CAT', partOfSpeech: 'noun', gloss: expect.stringMatching(/^feline/) });
  expect((await define('QUICK')).gloss).not.toContain('"');
});

test.each(['ZZZZZ', '', '../a', 'É'])('%j has no definition', async (word) => {
  expect(await define(word)).toBeNull();
});

test('a damaged file is reported, and not taken for a missing word', async () => {
  const cutShort = async (path) => (await readGeneratedFile(path)).slice(0, 500);
  await expect(createDefiner(cutShort)('CAT')).rejects.toThrow('definitions are damaged');
});
