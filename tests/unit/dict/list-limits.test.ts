import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FileError } from '@/dict/import/file-error';
import { readListFile } from '@/dict/import/read-list-file';
import { readWordList } from '@/dict/import/read-word-list';

test.each([
  ['100 brackets', () => '['.repeat(20_000)],
  ['100 brackets', () => `${'{"data":'.repeat(20_000)}["cat"]${'}'.repeat(20_000)}`],
  ['100 brackets', () => `const words = ${'f('.repeat(20_000)}"cat"`],
  ['25,000,000 characters', () => `[${'"cat",'.repeat(4_200_000)}]`],
  ['25,000,000 characters', () => `const words = [\n${'"cat",\n'.repeat(3_600_000)}];`],
  ['4,000,000 strings', () => `[${'1,'.repeat(2_000_001)}]`],
  ['10,000,000 lines', () => `cat${'\n'.repeat(10_000_001)}`],
  ['10,000,000 characters in a line', () => 'cat,'.repeat(2_500_001)],
  ['far too long', () => `["${'ā'.repeat(20_000_000)}"]`],
])('a file past a limit is refused with %j', (cause, make) => {
  expect(() => readWordList(Buffer.from(make()))).toThrow(cause);
});

const COMMON = ['cat', 'dog', 'Word', 'É', '12', '\n', '\n', ' ', ',', '"'];

/** How a file of each parser starts, and the pieces that mean something to that parser. */
const KINDS: Record<string, [string, string[]]> = {
  'lines and tables': ['', ['\r', '\ufeff', 'Total', 'score', '---', ' - ', '  ', ...";|\t'#:.=*"]],
  JSON: ['[{"words":', ['"cat"', '"word":', '"__proto__":', '"data":', 'null', '["dog"]', '}]', '//', ...'[]{}:']],
  'source code': ['const words = ', ['"cat"', '%w[', '<<END\n', '/*', '=>', 'split(', '\\u{', ..."[]{}()'`\\+:;="]],
  SQL: ['INSERT INTO t VALUES (', ["'cat'", 'INSERT', 'VALUES', 'ON', '(word)', 'NULL', ..."()';"]],
  Hunspell: ['2\ncat/S\n', ['/SM', ' po:noun', ...'/\\\t']],
  hooks: ['d\tAPPLE\tst\ns\tCAT\tes\n', ['DOG', 'esy', ...'\t#·|']],
  'sorted letters': ['dgo dog\nact cat\n', ['act', 'dgo', 'ACT', ...'\t:']],
  quizzes: ['Q: ACT\nA: CAT\n', ['Q: ', 'A: ', 'DGO']],
  gzip: ['\x1f\x8b\x08', ['\0', '\xff']],
  zip: ['PK\x03\x04', ['\0', 'PK\x01\x02', 'PK\x05\x06']],
};

async function expectWordsOrRefusal(bytes: Uint8Array, take?: 'first' | 'all'): Promise<void> {
  const result = await readListFile(bytes, { take }).catch((error: unknown) => ({ error }));
  if ('error' in result) expect(result.error).toBeInstanceOf(FileError);
  else {
    expect(result.words).toEqual([...new Set(result.words)].filter((word) => /^[A-Z]{2,15}$/.test(word)).sort());
    if (take) expect(result.preview.doubt).toBeNull();
  }
}

const takes = fc.constantFrom(undefined, 'first' as const, 'all' as const);

test.each(Object.entries(KINDS))('any file like %s gives sorted, distinct words or a refusal', async (kind, parts) => {
  const [start, pieces] = parts;
  const files = fc
    .string({ unit: fc.constantFrom(...COMMON, ...pieces), maxLength: 40, size: 'max' })
    .map((text) => Buffer.from(start + text, kind === 'gzip' ? 'latin1' : 'utf8'));
  await fc.assert(fc.asyncProperty(files, takes, expectWordsOrRefusal), { seed: 3, numRuns: start ? 400 : 3000 });
});

test('any bytes or JSON value give sorted, distinct words or a refusal', async () => {
  const json = fc.jsonValue({ stringUnit: fc.constantFrom('cat', 'word', 'data', 'a', ' ') });
  const files = fc.oneof(
    fc.uint8Array({ maxLength: 60 }),
    json.map((value) => Buffer.from(JSON.stringify([value, value]))),
  );
  await fc.assert(fc.asyncProperty(files, takes, expectWordsOrRefusal), { seed: 3, numRuns: 2000 });
});
