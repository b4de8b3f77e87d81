import { expect, test } from 'vitest';
import { formatCount, listOf } from '@/utils/wording';

test.each([0, 7, 999, 1000, 12_345, 171_945, 3_000_000, -123, -1234])('%i is written as Intl writes it', (count) => {
  expect(formatCount(count)).toBe(count.toLocaleString('en'));
});

test.each(['', 'A', 'AB', 'ABCD'])('the letters "%s" are listed as Intl lists them', ([...letters]) => {
  expect(listOf(letters)).toBe(new Intl.ListFormat('en-GB').format(letters));
  expect(listOf(letters, 'or')).toBe(new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(letters));
});
