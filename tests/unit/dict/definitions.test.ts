import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createDefiner } from '@/dict/definitions';
import { definitionsRecipe } from '@/dict/recipes/definitions/definitions-recipe';
import { shortenGloss } from '@/dict/recipes/definitions/shorten-gloss';
import { readWrittenSenses } from '@/dict/recipes/definitions/written-tables';
import { generate } from '@/dict/recipes/generated-files';
import { loadBuiltInLexicon, readGeneratedFile } from '@/dict/recipes/load';
import { hasWord, listWords } from '@/dict/word-graph';
import type { BuiltInDictionary } from '@/protocol/words';
import { projectRoot } from '@/utils/project-root';

generate(definitionsRecipe);
const define = createDefiner(readGeneratedFile);

async function shortWordsWithoutMeaning(...names: BuiltInDictionary[]): Promise<string[]> {
  const lexicons = await Promise.all(names.map((name) => loadBuiltInLexicon(name)));
  const words = [
    ...new Set(lexicons.flatMap(({ suggested }) => [2, 3].flatMap((length) => listWords(suggested, length)))),
  ];
  expect(words.length).toBeGreaterThan(500);
  const definitions = await Promise.all(words.map(define));
  return words.filter((_, index) => !definitions[index]);
}

test('every two-letter word has a gloss of our own', async () => {
  const written = new Map(readWrittenSenses('glosses.txt').map(({ base, gloss }) => [base, gloss]));
  for (const word of listWords((await loadBuiltInLexicon('extended')).playable, 2)) {
    expect(await define(word), word).toMatchObject({ base: word, gloss: written.get(word) ?? 'missing' });
  }
});

test('every word of two or three letters in Current, Standard and Everyday has a meaning', async () => {
  expect(await shortWordsWithoutMeaning('current', 'standard', 'everyday')).toEqual([]);
});

test('Extended lacks a meaning for only a few words of three letters', async () => {
  expect((await shortWordsWithoutMeaning('extended')).join(' ')).toBe(
    'ANS AUA FAW FEG GAW KOW LES MOY OON PLU SNY SWY UDS',
  );
});

test('each written gloss is for a real word, is the only one, and is short', async () => {
  const { playable } = await loadBuiltInLexicon('extended');
  for (const senses of [readWrittenSenses('glosses.txt'), readWrittenSenses('minor-senses.txt')]) {
    expect(senses.filter(({ base, gloss }) => !hasWord(playable, base) || gloss.length > 90)).toEqual([]);
    expect(new Set(senses.map(({ base }) => base)).size).toBe(senses.length);
  }
});

test.each(
  Object.entries({
    REWIN: 'to win again',
    REWON: 'to win again',
    MISADDS: 'to add wrongly',
    OUTEAT: 'to eat more or better than another',
    UNCUTE: 'not cute',
    UNCHEWED: 'not chewed',
    ARIDLY: 'in an arid way',
    HOOFLESS: 'having no hoof',
    VIER: 'someone or something that vies',
    STRAWIER: 'like straw, or full of it',
  }),
)('%s is derived as "%s"', async (word, gloss) => {
  expect(await define(word)).toMatchObject({ gloss, isModelWritten: false });
});

test('a rare base word is explained too', async () => {
  expect(await define('WARSLER')).toMatchObject({
    gloss: expect.stringMatching(/warsles.*wrestle/),
    isModelWritten: true,
  });
});

test.each(['REIFY', 'MISER', 'CORNER', 'RESIN', 'UNIT', 'MARISH', 'RECON', 'SEMITONAL'])(
  '%s is not taken apart',
  async (word) => {
    expect((await define(word))?.gloss ?? '').not.toMatch(
      /again$|wrongly$|^someone or something|^rather like|^partly|^the reverse/,
    );
  },
);

test('a minor sense explains only the forms that have no other', async () => {
  expect(await define('VATS')).toMatchObject({ base: 'VAT', partOfSpeech: 'noun' });
  expect(await define('VATTED')).toMatchObject({ base: 'VAT', partOfSpeech: 'verb' });
});

test.each([
  ['DEER', 'noun', 'hoofed animal'],
  ['KEEL', 'noun', 'boat'],
  ['DOCKS', 'noun', 'boats'],
  ['DOCKED', 'verb', 'boat'],
  ['DUET', 'noun', 'music'],
  ['WRAITHS', 'noun', 'ghost'],
  ['ITCHING', 'verb', 'want to scratch'],
  ['HEARD', 'verb', 'ears'],
  ['MOUSED', 'verb', 'rodents'],
])('%s has its everyday meaning as a %s', async (word, partOfSpeech, phrase) => {
  expect(await define(word)).toMatchObject({
    partOfSpeech,
    gloss: expect.stringContaining(phrase),
    isModelWritten: true,
  });
});

test('a noun for stuff still gives its adjective when the gloss is our own', async () => {
  expect(await define('MALT')).toMatchObject({ isModelWritten: true });
  expect(await define('MALTY')).toMatchObject({ gloss: 'like malt, or full of it' });
});

test('a gloss of our own is marked as model-written, in every form of its word', async () => {
  expect(await define('GELS')).toMatchObject({ gloss: expect.stringContaining('jelly'), isModelWritten: true });
});

test('a long gloss loses its asides, and a short one keeps them', () => {
  const [start, aside] = ['a tall plant with large yellow flowers', ' (grown in gardens)'];
  expect(shortenGloss(`${start}${aside}; "it grew"`)).toBe(start + aside);
  expect(shortenGloss(`${start}${aside}, especially one whose seeds are pressed for their oil`)).toBe(start);
});

test('no look-up reads a large file', () => {
  const folder = join(projectRoot, 'public/definitions');
  expect(Math.max(...readdirSync(folder).map((name) => statSync(join(folder, name)).size))).toBeLessThan(40_000);
});

test.each(
  Object.entries({
    OBOES: 'OBOE',
    ICECAPS: 'ICECAP',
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

test('a gloss is the plainest sense, without examples', async () => {
  expect((await define('MANSION')).gloss).toContain('house');
  expect(await define('veal')).toEqual({
    base: 'VEAL',
    partOfSpeech: 'noun',
    gloss: expect.stringMatching(/^meat/),
    isModelWritten: false,
  });
  expect((await define('QUICK')).gloss).not.toContain('"');
});

test.each(['ZZZZZ', '', '../a', 'É'])('%j has no definition', async (word) => {
  expect(await define(word)).toBeNull();
});

test('a damaged file is reported, and not taken for a missing word', async () => {
  const cutShort = async (path) => (await readGeneratedFile(path)).slice(0, 500);
  await expect(createDefiner(cutShort)('CAT')).rejects.toThrow('definitions are damaged');
});
