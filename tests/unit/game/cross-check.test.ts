import { expect, test } from 'vitest';
import { crossCheck } from '@/game/cross-check';
import { across, readingOf } from '@/tests/support/readings';

const seen = (word, rack = 'AEINRST', more = {}) => ({ ...readingOf(across(7, 7, word), rack), ...more });

test.each([
  ['a letter', seen('COT'), [{ row: 7, col: 8 }], []],
  ['a further tile', seen('CATS'), [{ row: 7, col: 10 }], []],
  ['a rack tile', seen('CAT', 'TSRNIEO'), [], [0]],
  ['a blank', seen('CaT'), [], []],
  ['a square that it is unsure of', seen('COT', 'AEINRST', { unsure: [{ row: 7, col: 8 }] }), [], []],
  ['seeing no rack', seen('CAT', null), [], []],
  ['seeing no tiles', seen(''), [], []],
])('a second reader that differs by %s', (_name, other, unsure, unsureRack) => {
  const isDisputed = unsure.length > 0 || undefined;
  expect(crossCheck(seen('CAT'), other)).toEqual(seen('CAT', 'AEINRST', { unsure, unsureRack, isDisputed }));
});
