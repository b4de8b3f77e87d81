import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkFileSize } from '@/dict/import/file-error';
import { readWordList } from '@/dict/import/read-word-list';

const read = (file, options) => readWordList(typeof file === 'string' ? Buffer.from(file) : file, options);
const WORDS = ['CAFE', 'DOG', 'QI', 'ZEBRA'];
const LIST = 'zebra\ncafé\nqi\ndog\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('every ordinary way to save a list gives the same words', () => {
  test.each(
    Object.entries({
      'UTF-8': LIST,
      'UTF-8 with a mark': `\ufeff${LIST}`,
      'UTF-16LE': utf16(`\ufeff${LIST}`),
      'UTF-16BE': utf16(`\ufeff${LIST}`).swap16(),
      'Windows-1252': Buffer.from('\x93zebra\x94\ncaf\xe9\nqi\ndog', 'latin1'),
      'decomposed accents': LIST.normalize('NFD'),
      'any line ending': 'zebra\r\ncafé\rqi\r\r\ndog\u2028\x1a',
      'any case, with duplicates': 'Zebra\nCAFÉ\nqi\ndOg\nzebra\ncafe',
      'spaces and empty lines': '\n\n  zebra \n\n\tcafé\u00a0\n \nqi\u200b\ndog\t\n',
      quotes: `"zebra"\n'café'\n“qi”\n« dog »`,
      comments: '# my list, of words\nzebra # striped, wild\n  #cat\ncafé\nqi\ndog',
      'a title': `My word list\n${LIST}`,
      'a title with a comma': `Animals, and more\n${LIST}`,
      'a title with a colon': `Exported: 2024-01-05\n${LIST}`,
      'a one-word title': `Animals\n\n${LIST}`,
      'an underlined title': `animals\n=======\n${LIST}`,
      'a header': `word\n${LIST}`,
      'a title and a header': `My own list\n\nWord\n${LIST}`,
      'a header of two rows':
        'Details,Values,\nword,score,definition\nzebra,9,a horse\ncafé,8,a bar\nqi,11,a force\ndog,5,a pet',
      'numbers and bullets': '1. zebra\n2) café\n- qi\n• dog',
      'one line with commas': 'zebra, café,qi, "dog",',
      'one line under a title': 'My list\nzebra, café, qi, dog',
      'one line after a label': 'Words: zebra, café, qi, dog',
      'one line with semicolons': 'zebra; café; qi; dog',
      'one line with spaces': 'zebra café qi dog',
      'wrapped lines': 'zebra, café, qi,\ndog',
      'a comma after each word': 'zebra,\ncafé,\nqi,\ndog',
      'one line with two words': 'zebra\ncafé, qi\ndog\ndog\nqi',
      'definitions after a space': 'zebra a striped horse\ncafé a small restaurant\nqi life force, in China\ndog a pet',
      'definitions under a title': 'My list\nzebra a horse\ncafé a bar\nqi the life force\ndog a pet',
      'definitions after capitals': 'ZEBRA striped horse [n]\nCAFÉ restaurant [n]\nQI energy [n]\nDOG to follow [v]',
      'definitions after marks': 'zebra: horse\ncafé - bar\nqi = energy\ndog (noun)',
      'definitions after tabs': 'zebra\thorse\ncafé\tbar\nqi\t"energy\ndog\tpet',
      'definitions after commas': 'zebra, a horse\ncafé, a bar\nqi, energy\ndog, a pet, or a pest',
      'one definition': 'zebra\ncafé a small restaurant\nqi\ndog',
      'definitions after colons': 'Word: Meaning\nzebra: a horse\ncafé: a bar\nqi: the life force\ndog: a pet',
      'one part of speech': 'zebra\ncafé,noun\nqi\ndog\nqi',
      'a count at the end': `${LIST}\nTotal: 4 words`,
      scores: 'zebra 17\ncafé 10\nqi 11\ndog 6',
      'parts of speech': 'zebra,noun\ncafé,noun\nqi,noun\ndog,verb',
      CSV: 'Word,Definition\nzebra,"a horse,\nstriped"\n"café","a ""bar"""\n,\nqi,energy\ndog,',
      'CSV with the words further on':
        'sep=;\nAnimals;;\nid;kind;word\n1;wild;zebra\n2;place;café\n3;idea;qi\n4;pet;dog',
      'CSV with an unknown header': 'Wort;Punkte\nzebra;17\ncafé;10\nqi;11\ndog;6',
      'CSV with one more column': 'word,Checked\nzebra,yes\ncafé,no\nqi,maybe\ndog,never',
      'CSV with a total': 'word,note,score\nzebra,,17\ncafé,,10\nqi,,11\ndog,,6\nTotal,,44\n',
      'a title over columns': 'Values\t\nzebra\ta horse\ncafé\ta bar\nqi\tenergy\ndog\ta pet',
      'the words in the second column': 'a horse\tzebra\na bar\tcafé\nlife force\tqi\na pet\tdog',
      'JSON as it is pasted': '```json\n// mine\n["zebra", "café", "qi", "dog",]\n```',
      'CSV with row numbers': '1,zebra\n2,café\n3,qi\n4,dog',
      'a Markdown table': '| Word | Score |\n| --- | --- |\n| zebra | 17 |\n| café | 10 |\n| qi | 11 |\n| dog | 6 |',
      JSON: '["zebra", "caf\\u00e9",\n"qi", "dog", null]',
      'JSON under a comment': '# mine\n["zebra", "café", "qi", "dog"]',
      'JSON with comments': '["zebra", /* a horse */ "café", // a bar\n"qi", "dog",] // mine',
      'JSON objects': JSON.stringify(WORDS.map((word) => ({ kind: 'noun', word }))),
      'JSON lines': WORDS.map((word) => JSON.stringify({ word })).join('\n'),
      'JSON with a named list': JSON.stringify({ tags: ['mine'], words: WORDS }),
      'JSON with words as keys': '{"zebra": 1, "café": 1, "qi": 1, "dog": 1}',
      'a Python list': "['zebra', 'café', 'qi', 'dog']",
    }),
  )('%s', (_, file) => {
    expect(read(file)).toMatchObject({ words: WORDS, preview: { doubt: null } });
  });
});

test('WORD stays a word where it is not a header', () => {
  expect(read('cat\nword\ndog').words).toContain('WORD');
  expect(read('word\nzebra').words).toContain('WORD');
  expect(read('word,cat,dog').words).toContain('WORD');
});

test('the preview says what was skipped, where and why', () => {
  const { words, preview } = read("My list\n\ncat\n# note\nice cream\na\ndon't\nabcdefghijklmnop\ncat\ndog\n<b>\nemu");
  expect(words).toEqual(['CAT', 'DOG', 'EMU']);
  expect(preview).toMatchObject({ wordCount: 3, duplicateCount: 1, skippedCounts: { 'not-letters': 2 } });
  expect(preview.skipped.map(({ place, reason }) => `${place} ${reason}`)).toEqual([
    'Line 1 heading',
    'Line 5 phrase',
    'Line 6 too-short',
    'Line 7 not-letters',
    'Line 8 too-long',
    'Line 11 not-letters',
  ]);
});

test('lines keep their numbers after a cell of two lines', () => {
  expect(read('word,note\ncat,"a\npet"\nx1,y').preview.skipped[1]).toMatchObject({ place: 'Line 4', text: 'x1' });
});

test('columns that could be words or notes are left to the player', () => {
  const file = 'dog,hound\ncat,feline';
  expect(read(file).preview.doubt).toContain('Line 1 has "hound"');
  expect(read(file, { take: 'first' })).toMatchObject({ words: ['CAT', 'DOG'], preview: { doubt: null } });
  expect(read(file, { take: 'all' }).words).toEqual(['CAT', 'DOG', 'FELINE', 'HOUND']);
});

test('JSON rows of words are left to the player too', () => {
  const rows = JSON.stringify([
    ['zebra', 'qi'],
    ['café', 'dog'],
  ]);
  expect(read(rows).preview.doubt).toContain('Item 1 has "qi"');
  expect(read(rows, { take: 'first' }).words).toEqual(['CAFE', 'ZEBRA']);
  expect(read(rows, { take: 'all' }).words).toEqual(WORDS);
});

test.each([
  ['café', 'CAFE'],
  ['éclair', 'ECLAIR'],
  ['crème\nbrûlée', 'BRULEE CREME'],
  ['naïve\nseñor\nfaçade', 'FACADE NAIVE SENOR'],
])('a list as short as %j is read in UTF-8, and with a note in Windows-1252', (text, expected) => {
  const words = expected.split(' ');
  expect(read(text)).toMatchObject({ words, preview: { notes: [] } });
  const notes = [expect.stringContaining('Windows-1252')];
  expect(read(Buffer.from(text, 'latin1'))).toMatchObject({ words, preview: { notes } });
});

test('letters of another code page are skipped, not folded into false words', () => {
  const macAndCyrillic = Buffer.from('dog\ncaf\x8e\n\xec\xe0\xec\xe0', 'latin1');
  expect(read(macAndCyrillic)).toMatchObject({ words: ['DOG'], preview: { skippedCounts: { 'not-letters': 2 } } });
});

test.each([
  ['', 'is empty'],
  ['\ufeff \r\n', 'is empty'],
  ['# only a comment', 'holds no words'],
  ['word,definition\n', 'holds no words'],
  ['12\n34', 'holds no words. Line 1'],
  ['cat\0\0\x01dog', 'binary'],
  [utf16(LIST), 'binary'],
  ['PK\x03\x04cat', 'zip archive'],
  ['%PDF-1.7\nstream', 'PDF'],
  ['["cat", "do', 'not valid JSON: unexpected end of string on line 1'],
  ['["cat",\n"dog",\n', 'not valid JSON: close bracket expected on line 3'],
  ['{"words": ["cat", "dog"]', 'not valid JSON'],
  ['{"word": "cat"}\n{"word": "dog"', 'not valid JSON'],
])('%j is refused by name', (file, cause) => {
  expect(() => read(file)).toThrow(cause);
});

test('an oversized file is refused with the limit', () => {
  expect(() => checkFileSize(100_000_001)).toThrow('the limit is 100 MB');
});

test('a plain list of words loses none, whatever its order and case', () => {
  const word = fc.stringMatching(/^[a-zA-Z]{2,15}$/);
  const keepsAll = (words, ending) => {
    expect(read(words.join(ending)).words).toEqual([...new Set(words.map((text) => text.toUpperCase()))].sort());
  };
  const endings = fc.constantFrom('\n', '\r\n', '\n\n', ',', ', ', ',\n');
  fc.assert(fc.property(fc.array(word, { minLength: 1 }), endings, keepsAll), { seed: 6, numRuns: 1000 });
});
