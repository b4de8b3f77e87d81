import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseLine, parseRack, parseWord } from '@/game/finder-input';

test.each([
  ['retains', 'RETAINS'],
  ['a?b*c_', 'A?B?C?'],
  ['ab c', 'AB?C'],
  ['abc ', 'ABC?'],
  [' a', '?A'],
  ['a b c', 'ABC'],
  ['a b ? ', 'AB?'],
  ['a, b,c d', 'ABCD'],
  ['ÉñÜ', 'ENU'],
  ['e\u0301a', 'EA'],
  ['ａｂ？', 'AB?'],
  ['a\u00a0b\u200b\n', 'AB'],
  ['', ''],
])('the rack %j is %s', (typed, rack) => {
  expect(parseRack(typed)).toEqual({ ok: true, rack });
});

test.each([
  ['', '', false, false],
  ['|a_é |', 'A.E.', true, true],
  [' c…t', '.C...T', false, false],
  [' |cat', 'CAT', true, false],
  ['cat.| ', 'CAT.', false, true],
  ['|', '', true, false],
  ['||', '', true, true],
])('the line %j is %j', (typed, line, edgeAtStart, edgeAtEnd) => {
  expect(parseLine(typed)).toEqual({ ok: true, line, edgeAtStart, edgeAtEnd });
});

test.each([
  [parseRack, 'ab3', '"3"'],
  [parseRack, 'ab😀', '"😀"'],
  [parseRack, 'ab´', '"´"'],
  [parseRack, 'a'.repeat(16), 'the limit is 15'],
  [parseLine, 'a|b', 'only at an end'],
  [parseLine, 'a?b', '"?"'],
  [parseLine, '.'.repeat(31), 'the limit is 30'],
  [parseWord, 'ice cream', 'a space'],
  [parseWord, 'a', '2 to 15'],
])('bad input %# names its cause', (parse, typed, cause) => {
  expect(parse(typed).problem.message).toContain(cause);
});

test('any text gives tiles or a problem', () => {
  const typed = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'aZé?*_ ,.|\t\n') }));
  const isSound = (text) => {
    const [rack, line, word] = [parseRack(text), parseLine(text), parseWord(text)];
    expect(rack.ok ? rack.rack : rack.problem.message).toMatch(rack.ok ? /^[A-Z?]{0,15}$/ : /\.$/);
    expect(line.ok ? line.line : line.problem.message).toMatch(line.ok ? /^[A-Z.]{0,30}$/ : /\.$/);
    expect(word.ok ? word.word : word.problem.message).toMatch(word.ok ? /^[A-Z]{2,15}$/ : /\.$/);
  };
  fc.assert(fc.property(typed, isSound), { seed: 1, numRuns: 1000 });
});

test('a million line breaks do not hang it', () => {
  expect(parseLine(`${'\n'.repeat(1e6)}A`).problem.code).toBe('line-too-long');
});
