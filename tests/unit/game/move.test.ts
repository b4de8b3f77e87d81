import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatAction, parseAction } from '@/game/move';

test('any text is no move, or one that is written and read again the same', () => {
  const tile = fc.tuple(fc.nat(20), fc.nat(20), fc.constantFrom(...'Aaz?')).map(String);
  const part = fc.oneof(tile, fc.constantFrom('pass', 'swap ', 'Q?', ' ', '\t', ';', ' ; ', ',', ' 12', '-'));
  const kinds = new Set();
  const check = (text) => {
    const action = parseAction(text)?.action;
    kinds.add(action?.kind);
    if (action) expect(parseAction(formatAction(action)).action).toEqual(action);
  };
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: part, maxLength: 4 }));
  fc.assert(fc.property(text, check), { seed: 1, numRuns: 3000 });
  expect(kinds).toEqual(new Set([undefined, 'play', 'swap', 'pass']));
});

test('a million spaces in a move do not hang it', () => {
  expect(parseAction(`7,7,A${' '.repeat(1e6)}5`).statedScore).toBe(5);
});
