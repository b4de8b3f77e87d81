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

/** The words of the moves of each line, in one process. */
function wordsOfLines(args, ...lines) {
  const input = lines.map((line) => JSON.stringify({ board: emptyBoard(15), ...line })).join('\n');
  const { stdout } = spawnSync(process.execPath, [program, ...args], { cwd: folder, encoding: 'utf8', input });
  return stdout
    .trim()
    .split('\n')
    .map((line) => {
      const { move, moves = [move] } = JSON.parse(line);
      return [...new Set(moves.map((one) => one.replace(/[^A-Z]/g, '')))].sort().join(' ');
    });
}

test('each line gets the words of its own rules, unless a dictionary is named', () => {
  const lines = ['scrabble', 'wwf', 'wordfeud', 'scrabble'].map((rules) => ({ rules, rack: 'FIK' }));
  expect(wordsOfLines(['moves'], ...lines)).toEqual(['IF KI KIF', 'FI IF KI KIF', 'IF KI KIF', 'IF KI KIF']);
  expect(new Set(wordsOfLines(['moves', '--dictionary', 'standard'], ...lines))).toEqual(new Set(['FI IF KI KIF']));
  const rackOfOk = lines.map((line) => ({ ...line, rack: 'KO' }));
  expect(wordsOfLines(['best', '--by', 'score'], ...rackOfOk)).toEqual(['OK', 'OK', '', 'OK']);
});

test('words gives another game no slur and no sure word, and names the rules that it takes', () => {
  const lines = cli('words', '--rules', 'crossplay')
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual({ word: 'PO', sure: false });
  expect(lines.filter(({ word, sure }) => sure || isSlur(word))).toEqual([]);
  expect(cli('words', '--rules', 'scrabble', '--dictionary', 'everyday').stdout).not.toContain('true');
  expect(cli('find', '--rules=wordfeud', 'et', '|..|').stdout).toContain('"TE"');
  for (const command of [['words'], ['find', 'AB']])
    expect(cli(...command, '--rules', 'chess')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('or crossplay, not "chess"'),
    });
});

test('--dictionary takes a word list’s file, as importing reads it', () => {
  writeFileSync(join(folder, 'a=b.txt'), 'zo\r\nwetback\r\nbet\r\nx\r\n');
  expect(cli('words', '--rules', 'scrabble', '--dictionary=a=b.txt')).toMatchObject({
    stdout: ['BET', 'WETBACK', 'ZO'].map((word) => `{"word":"${word}","sure":true}\n`).join(''),
    stderr: expect.stringContaining('Line 4 skipped'),
  });
  const lines = [{ rack: 'WETBACK' }, { rack: 'OZ', rules: 'wordfeud' }];
  expect(wordsOfLines(['best', '--by', 'score', '--dictionary', 'a=b.txt'], ...lines)).toEqual(['BET', 'ZO']);
});

test('--dictionary prefers a name to a file, and refuses a file that is in doubt or empty', () => {
  writeFileSync(join(folder, 'standard'), 'zo');
  expect(cli('find', 'ZO', '--dictionary', 'standard').stdout).toBe('');
  expect(cli('find', 'ZO', '--dictionary', './standard').stdout).toContain('"ZO"');
  writeFileSync(join(folder, 'doubt.csv'), 'dog,hound\ncat,feline');
  writeFileSync(join(folder, 'empty.txt'), '');
  for (const [file, cause] of [
    ['doubt.csv', /is ambiguous.*wordlist and --take/],
    ['empty.txt', /is empty/],
    ['.', /is a folder/],
  ])
    expect(cli('moves', '--dictionary', file)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
});
