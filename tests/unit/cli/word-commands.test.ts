import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { isSlur } from '@/dict/slurs';
import { emptyBoard } from '@/game/board';
import { bundleForNode } from '@/scripts/bundle.mjs';

const program = await bundleForNode('cli/main.ts');
const folder = mkdtempSync(join(tmpdir(), 'words-with-hints-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

const cli = (...args) =>
  spawnSync(process.execPath, [program, ...args], { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 25 });

test('find takes a rack and a line that start with any character', () => {
  const { stdout, status } = cli('find', ' qz', '|_u..|');
  expect(stdout.split('\n')[0]).toBe('{"word":"QUIZ","score":22}');
  expect(status).toBe(0);
  expect(cli('find', '-ab')).toMatchObject({ status: 1, stderr: expect.stringContaining('The rack holds "-"') });
});

test('commands use Current unless told, and words says which are sure', () => {
  expect(cli('find', '--dictionary', 'standard', 'ko', '|..|').stdout).toBe('');
  expect(cli('find', 'ko', '|..|').stdout).toBe('{"word":"OK","score":6}\n');
  const { stdout } = cli('words');
  expect(stdout.match(/.*"(OK|UNI)".*/g)).toEqual(['{"word":"OK","sure":true}', '{"word":"UNI","sure":false}']);
  expect(cli('words', '--dictionary=twl')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not "twl"'),
  });
});

test('no command suggests a slur, though Standard’s legal moves include it', () => {
  const position = { id: 1, board: emptyBoard(15), rack: 'WETBACK', move: 'pass' };
  const standard = (...args) =>
    spawnSync(process.execPath, [program, ...args, '--dictionary', 'standard'], {
      cwd: folder,
      encoding: 'utf8',
      input: JSON.stringify(position),
    }).stdout;
  const lettersOf = (move) => move.replace(/[^A-Z]/g, '');
  writeFileSync(join(folder, 'game.gcg'), '#player1 a A\n#player2 b B\n>a: ABCEKTW - +0 0\n');
  expect(JSON.parse(standard('moves')).moves.map(lettersOf)).toContain(position.rack);
  const suggested = [
    ...['score', 'equity', 'deep'].map((by) => JSON.parse(standard('best', '--by', by, '--ms', '0')).move),
    JSON.parse(standard('rate')).best,
    JSON.parse(standard('review', 'game.gcg')).best,
    JSON.parse(standard('find', position.rack).split('\n')[0]).word,
  ];
  expect(suggested.map(lettersOf).filter(isSlur)).toEqual([]);
});

test('wordlist prints only words, and its account apart', () => {
  writeFileSync(join(folder, 'list.txt'), 'qi\r\ncafé\r\nx\r\n');
  expect(cli('wordlist', 'list.txt')).toMatchObject({
    stdout: 'CAFE\nQI\n',
    stderr: expect.stringContaining('Line 3'),
  });
});

test('wordlist names a missing or ambiguous file, and takes an answer', () => {
  writeFileSync(join(folder, 'pairs.csv'), 'dog,hound\ncat,feline');
  expect(cli('wordlist', 'none.txt')).toMatchObject({ status: 1, stderr: '"none.txt" does not exist.\n' });
  expect(cli('wordlist', 'pairs.csv')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('--take'),
  });
  expect(cli('wordlist', '--take', 'first', 'pairs.csv').stdout).toBe('CAT\nDOG\n');
});
