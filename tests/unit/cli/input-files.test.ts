import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, expect, test } from 'vitest';
import { linesOf, MAX_LINE_CHARACTERS } from '@/cli/input-lines';
import { emptyBoard } from '@/game/board';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { bundleForNode } from '@/scripts/bundle.mjs';

const program = await bundleForNode('cli/main.ts');
const folder = mkdtempSync(join(tmpdir(), 'words-with-hints-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('board answers each file with its board, or with why it has none', () => {
  const board = emptyBoard(11).with(5, '.....CAT...');
  writeFileSync(join(folder, 'zeros.txt'), board.join('\n').replaceAll('.', '0'));
  writeFileSync(join(folder, 'unclear.txt'), board.with(5, '..catFISH..').join('\n'));
  const args = [program, 'board', 'zeros.txt', 'unclear.txt', 'none.txt'];
  const { stdout, status } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { file: 'zeros.txt', rules: 'wwf', board, premiums: WWF_LAYOUTS.fast },
    { file: 'unclear.txt', board: null, reason: expect.stringContaining('only 2 blanks') },
    { file: 'none.txt', board: null, reason: 'The file does not exist.' },
  ]);
  expect(status).toBe(0);
});

test.each(['board', 'read'])('under npm run, %s looks for a file in the caller’s folder', (command) => {
  writeFileSync(join(folder, 'empty'), '');
  const env = { ...process.env, npm_lifecycle_event: 'cli', INIT_CWD: folder };
  const { stdout } = spawnSync(process.execPath, [program, command, 'empty'], { env, encoding: 'utf8' });
  expect(JSON.parse(stdout)).toEqual({ file: 'empty', board: null, reason: expect.stringContaining('is empty') });
});

const TEXT = '{"id":"é"}\r\n{"id":2}';
test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
])('standard input is read in %s, even a byte at a time', async (_, bytes) => {
  const lines = [];
  for await (const line of linesOf(Readable.from([...bytes].map((byte) => Buffer.of(byte))))) lines.push(line);
  expect(lines).toEqual(TEXT.split('\r\n'));
});

test('a line is refused as soon as it passes the limit, though it never ends', async () => {
  async function* endless() {
    yield Buffer.from(`${'x'.repeat(MAX_LINE_CHARACTERS)}\n`);
    for (;;) yield Buffer.alloc(65_536, 'x');
  }
  const lines = linesOf(endless());
  expect([(await lines.next()).value.length, (await lines.next()).value]).toEqual([MAX_LINE_CHARACTERS, null]);
});
