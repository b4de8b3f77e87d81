import fc from 'fast-check';
import { expect, test } from 'vitest';
import { premiumNamed } from '@/game/premium-names';
import { PREMIUMS } from '@/game/rules';
import { premiumAmong, tileIn, wordsIn } from '@/reading/elements/labels';

test.each([
  ['d', ['DL', 'dl', '2L', '2×L', 'L×2', 'DLS', 'Double Letter', 'DOUBLE LETTER SCORE', '2x letter', 'dbl ltr']],
  ['t', ['TL', '3L', 'L3', 'Triple letter', 'letter triple', 'TRIP LTR', '3x letter points']],
  ['D', ['DW', '2W', 'x2 Word', 'D.W.']],
  ['T', ['TW', '3 × W', 'word x3', 'triple_word']],
  ['Q', ['QW', '4W', 'Quadruple Word']],
  [undefined, ['', 'L', '2', '5W', '★', 'x2', 'TWO']],
])('%s is the premium of %o', (premium, labels) => {
  expect(labels.map(premiumNamed)).toEqual(labels.map(() => premium));
});

test('a premium is found among class names', () => {
  expect(['cell bonus-tripleWord', 'sq sq--dl', 'cell plain'].map((names) => premiumAmong(wordsIn(names)))).toEqual([
    'T',
    'd',
    undefined,
  ]);
});

test('a letter with its value is a tile, and a multiplier is not', () => {
  expect(['Q', 'Q10', 'Q₁₀', 'L2', 'e 0', '10Q', '4 W'].map((text) => tileIn(text).value)).toEqual([
    undefined,
    10,
    10,
    2,
    0,
    10,
    4,
  ]);
  expect(['L3', 'W2', 'x2', '3L', '2X', '3d', 'DL', 'É', ''].filter(tileIn)).toEqual([]);
});

test('any text gives a known premium or none, and an English letter or none', () => {
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.stringMatching(/^[dtqlwx234 ]{0,4}$/));
  const isSound = (label) =>
    (premiumNamed(label) ?? '.') in PREMIUMS && /^[A-Za-z]$/.test(tileIn(label)?.letter ?? 'A');
  fc.assert(fc.property(text, isSound), { seed: 1, numRuns: 500 });
});
