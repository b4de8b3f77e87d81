import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { MESSAGES } from '@/protocol/messages';
import { MIDGAME } from '@/tests/support/boards';

const choice = {
  rules: 'wwf',
  dictionary: 'standard',
  addImported: false,
  importId: null,
  added: [],
  removed: [],
  learned: [],
  sureOnly: false,
};
const advise = (position, changes = {}) => ({ query: { position, ranking: 'score', limit: 5 }, choice, ...changes });
const passes = (type, payload) => v.safeParse(MESSAGES[type].shape, payload).success;

test('only a valid position reaches the workers, with nothing smuggled beside it', () => {
  const { query } = v.parse(MESSAGES.advise.shape, advise({ ...MIDGAME, opponent: 'QUIZ' }));
  expect(Object.keys(query.position).sort()).toEqual(['board', 'premiums', 'rack', 'rules']);
  expect(passes('advise', advise({ ...MIDGAME, rack: 'QQ' }))).toBe(false);
});

test('huge payloads are refused', () => {
  expect(passes('advise', advise(MIDGAME, { choice: { ...choice, added: new Array(1e6).fill('AA') } }))).toBe(false);
  expect(passes('setBadge', 'x'.repeat(1e6))).toBe(false);
  expect(passes('showGhosts', { size: 15, tiles: new Array(1e6).fill({ row: 0, col: 0, letter: 'A' }) })).toBe(false);
});

test('a picture must be data, and a host must be one host', () => {
  expect(['data:image/png;base64,', 'https://a.test/x.png'].map((url) => passes('readPicture', url))).toEqual([
    true,
    false,
  ]);
  expect(['https://a.test', 'https://*', 'https://*.test'].map((url) => passes('allowOrigins', [url]))).toEqual([
    true,
    false,
    false,
  ]);
});

test('no payload makes a check throw', () => {
  const payloads = fc.oneof(
    fc.jsonValue(),
    fc.jsonValue().map((position) => advise(position)),
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(MESSAGES)),
      payloads,
      (type, payload) => typeof passes(type, payload) === 'boolean',
    ),
    { seed: 1, numRuns: 1000 },
  );
});
