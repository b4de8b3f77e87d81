import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { clueOf } from '@/components/plays/clue';
import type { DefinitionEntry } from '@/dict/definitions';
import { definitionsRecipe } from '@/dict/recipes/definitions/definitions-recipe';
import { generate } from '@/dict/recipes/generated-files';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { listWords } from '@/dict/word-graph';
import { projectRoot } from '@/utils/project-root';
import { range } from '@/utils/statistics';

const clueFrom = (word: string, gloss: string, base = word, partOfSpeech = 'noun'): string =>
  clueOf(word, { base, partOfSpeech, gloss, isModelWritten: false });

test.each([
  ['a plain meaning', 'OAK', 'a large tree that bears acorns', 'a large tree that bears acorns'],
  ['a small word that is there by chance', 'HAND', 'the wrist and fingers', 'the wrist and fingers'],
  ['the parts of a compound', 'DOORMAT', 'a mat placed outside a door', 'a … placed outside a …'],
  ['the base of a derived meaning', 'REWIN', 'to win again', 'to … again'],
  ['a short part in the plural', 'UNTIE', 'undo the ties of', 'undo the … of'],
  ['a letter', 'EF', 'the name of the letter F', 'the name of the letter …'],
  ['a figure', 'SIX', 'the number 6', 'the number …'],
  ['the long form', 'AB', 'a muscle of the abdomen', 'a muscle of the …'],
  ['a long form that is spelled otherwise', 'MIKE', 'a microphone on a stage', 'a … on a stage'],
  ['another spelling', 'GHI', 'clarified butter; ghee', 'clarified butter'],
  ['a relative with another vowel', 'SONG', 'music that people sing', 'music that people …'],
  ['a remark on its form', 'OVA', 'egg cells; the plural of ovum', 'egg cells'],
])('a clue deals with %s', (_, word, gloss, masked) => {
  expect(clueFrom(word, gloss)).toBe(`${masked} (noun, ${word.length} letters)`);
});

test('the clue to a form hides its base, and names a regular ending', () => {
  expect(clueFrom('WENT', 'to leave, or keep going', 'GO', 'verb')).toBe('to leave, or keep … (verb, 4 letters)');
  expect(clueFrom('HAZIER', 'filled with haze; hazy', 'HAZY', 'adjective')).toBe(
    'filled with … (adjective, 6 letters, ending in -ER)',
  );
});

test.each([
  ['FARAWAY', 'very far away', 'adjective', 'it is an adjective of 7 letters'],
  ['ARIDLY', 'in an arid way', 'adverb', 'it is an adverb of 6 letters, ending in -LY'],
  ['UFO', 'an unidentified flying object', 'noun', 'it is a noun of 3 letters'],
  ['UPON', 'on', 'preposition', 'it is a preposition of 4 letters'],
])('%s, whose meaning would be all gaps, gets a plain clue', (word, gloss, partOfSpeech, clue) => {
  expect(clueFrom(word, gloss, word, partOfSpeech)).toBe(clue);
});

test('a word without a meaning gets its length', () => {
  expect(clueOf('SMAZE', null)).toContain('5 letters');
});

test('no everyday word is in its clue, in whole or in part, and nearly all keep a meaning', async () => {
  generate(definitionsRecipe);
  const folder = join(projectRoot, 'public/definitions');
  const entries = readdirSync(folder).flatMap((name): DefinitionEntry[] =>
    JSON.parse(inflateSync(readFileSync(join(folder, name))).toString()),
  );
  const lexicon = await loadBuiltInLexicon('everyday');
  const everyday = new Set(range(14, 2).flatMap((length) => listWords(lexicon.everyday, length)));
  const clues = entries.flatMap(([base, partOfSpeech, gloss, , ...words]) =>
    words
      .filter((word) => everyday.has(word))
      .map((word) => ({ word, base, clue: clueFrom(word, gloss, base, partOfSpeech) })),
  );
  const withMeaning = clues.filter(({ clue }) => !/^it is an? \w+ of \d+ letters/.test(clue));
  const leaks = withMeaning.filter(({ word, base, clue }) => {
    const said =
      clue
        .slice(0, clue.lastIndexOf('('))
        .toUpperCase()
        .match(/[A-Z]+/g) ?? [];
    return [word, base].some(
      (form) =>
        said.some((other) => (form.length > 3 ? other.includes(form) : other === form)) ||
        said.some((other) => other.length > 4 && form.includes(other)) ||
        said.some((first) => form.startsWith(first) && said.includes(form.slice(first.length))),
    );
  });
  expect(leaks).toEqual([]);
  expect(withMeaning.length / everyday.size).toBeGreaterThan(0.9);
});
