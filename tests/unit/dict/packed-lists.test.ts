import { gzipSync } from 'node:zlib';
import { TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { expect, test } from 'vitest';
import { readListFile } from '@/dict/import/read-list-file';
import { unpack } from '@/dict/import/unpack';

async function zip(files, options = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  for (const [name, text] of Object.entries(files)) await writer.add(name, new TextReader(text));
  return Buffer.from(await writer.close());
}

test('a gzip file gives its words, in any encoding', async () => {
  expect((await readListFile(gzipSync(Buffer.from('\ufeffdog\r\ncafé', 'utf16le')))).words).toEqual(['CAFE', 'DOG']);
});

test('a zip archive gives its one list, and names it', async () => {
  const others = ['__MACOSX/en/._words.dic', 'en/.DS_Store', 'en/README_en.txt', 'LICENSE', 'en/words.aff'];
  const files = { ...Object.fromEntries(others.map((name) => [name, 'other'])), 'en/words.dic': '2\ndog/S\ncat' };
  const { words, preview } = await readListFile(await zip(files));
  expect(words).toEqual(['CAT', 'DOG']);
  expect(preview.notes[0]).toContain('"en/words.dic"');
});

test.each([
  ['"a.txt", "b.txt"', () => zip({ 'a.txt': 'cat', 'b.txt': 'dog' })],
  ['no word list', () => zip({ 'README.md': 'cat' })],
  ['spreadsheet', () => zip({ '[Content_Types].xml': '<a/>', 'xl/sharedStrings.xml': '<a/>' })],
  ['password', () => zip({ 'a.txt': 'cat' }, { password: 'secret' })],
  ['cut short', async () => (await zip({ 'a.txt': 'cat' })).subarray(0, 60)],
  ['cut short', () => gzipSync('cat\ndog').subarray(0, -4)],
  [
    'damaged',
    async () =>
      Buffer.from((await zip({ a: 'zebra' }, { level: 0 })).toString('latin1').replace('zebra', 'cobra'), 'latin1'),
  ],
  [
    'tar archive',
    () => gzipSync(`${'a.txt'.padEnd(257, '\0')}ustar`.padEnd(1024, '\0').replace(/\0{200}/, '1'.repeat(200))),
  ],
])('an archive that cannot be used is refused with %j', async (cause, make) => {
  await expect(readListFile(await make())).rejects.toThrow(cause);
});

test('the size limit holds for the unpacked text, and stops the unpacking', async () => {
  const text = 'cat\n'.repeat(500_000);
  // Its end is missing, so a reader that went on to the end would call it damaged.
  await expect(unpack(gzipSync(text).subarray(0, -8), 1e5)).rejects.toThrow('more than the limit of 0.1 MB');
  await expect(unpack(await zip({ 'a.txt': text }), 1e5)).rejects.toThrow('more than the limit of 0.1 MB');
});
