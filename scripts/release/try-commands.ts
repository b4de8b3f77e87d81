import { deepStrictEqual, ok } from 'node:assert';
import { rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { emptyBoard } from '@/game/board';

/** Runs the installed command with some arguments and input, and returns what it prints. */
type Run = (args: string, input?: string) => string;

const OPENING = { id: 1, board: emptyBoard(15), rack: 'QI' };
const LATER_TURN = { id: 2, board: emptyBoard(15).with(7, '.......QI......'), rack: 'AEINRST' };
const GAME_FILE = '#player1 a A\n#player2 b B\n>a: AEINQST 8H QI +11 11\n';

/** Runs each subcommand in `folder`, and fails where the help lists one that is not tried here. Returns the version. */
export function tryEveryCommand(folder: string, run: Run): string {
  // A server does not end by itself, so `tryWeb` runs that one.
  const tried = new Set(['web']);
  const expectOutput = (args: string, expected: RegExp, line?: object): string[] => {
    tried.add(args.split(' ')[0]);
    const output = run(args, line && JSON.stringify(line));
    const match = expected.exec(output);
    ok(match, `"words-with-hints ${args}" printed:\n${output}`);
    return match;
  };
  writeFileSync(join(folder, 'list.txt'), 'qi\ncafé\n');
  writeFileSync(join(folder, 'board.txt'), LATER_TURN.board.join('\n').replaceAll('.', '0'));
  writeFileSync(join(folder, 'game.gcg'), GAME_FILE);
  writeFileSync(join(folder, 'missed.gcg'), '>a: AEINRST 8H AT +2 2\n');

  const [version] = expectOutput('--version', /^\d+\.\d+\.\d+$/);
  expectOutput('find qi', /^\{"word":"QI","score":11\}$/);
  expectOutput('wordlist list.txt', /^CAFE\nQI$/);
  expectOutput('find ko', /"OK"/);
  expectOutput('words --dictionary everyday', /^\{"word":"AA\w*","sure":true\}/);
  expectOutput('board board.txt', /"\.{7}QI\.{6}".*"premiums"/);
  expectOutput('moves', /7,7,Q;7,8,I 11/, OPENING);
  expectOutput('best --by deep --ms 50', /"move"/, OPENING);
  expectOutput('rate', /"loss":\d/, { ...OPENING, move: '7,7,Q;7,8,I 11' });
  expectOutput('follow', /"game":(?!null)/, LATER_TURN);
  expectOutput('review game.gcg', /"move":"7,7,Q;7,8,I 11".*"loss":\d/);
  expectOutput('puzzles missed.gcg --ms 50', /"played":"7,7,A;7,8,T 2".*"answers":\["\d/);
  const [, screenshot] = expectOutput('--headless', / points, row .*Screenshot: (.*)/s);
  expectOutput(`read "${screenshot}"`, /"board":/);
  rmSync(dirname(screenshot), { recursive: true });

  const [, commandHelp] = expectOutput('--help', /--live.*Usage: words-with-hints COMMAND(.*wordlist.*)/s);
  const listed = [...commandHelp.matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);
  const untried = listed.filter((name) => !tried.has(name));
  deepStrictEqual(untried, [], `The release check does not run ${untried.join(', ')}.`);
  return version;
}
