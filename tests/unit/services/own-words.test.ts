import { expect, test } from 'vitest';
import { MAX_OWN_WORDS } from '@/protocol/words';
import { withWords } from '@/services/storage/own-words';

const own = { added: ['SUH'], removed: ['QI'], imported: null };

test('a word is in one list at most, and the lists stay sorted', () => {
  expect(withWords(own, ['QI', 'QI', 'ZEN'], 'added')).toMatchObject({ added: ['QI', 'SUH', 'ZEN'], removed: [] });
  expect(withWords(own, ['SUH'], 'removed')).toMatchObject({ added: [], removed: ['QI', 'SUH'] });
  expect(withWords(own, ['SUH', 'QI'], null)).toMatchObject({ added: [], removed: [] });
});

test('what is no word, or one too many, is refused by name', () => {
  expect(() => withWords(own, ['<B>'], 'added')).toThrow('"<B>" is not a word');
  const full = { ...own, added: Array(MAX_OWN_WORDS).fill('AA') };
  expect(() => withWords(full, ['ZEN'], 'added')).toThrow('at most 5,000');
});
