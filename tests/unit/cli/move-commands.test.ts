import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { hasWord } from '@/dict/word-graph';
import { emptyBoard, squaresBeside, tilesOn, withTiles } from '@/game/board';
import { unseenTiles } from '@/game/unseen';
import { version } from '@/package.json';
import { bundleForNode } from '@/scripts/bundle.mjs';
import { boardWith } from '@/tests/support/boards';
import { readFixture, standard } from '@/tests/support/positions';

const program = await bundleForNode('cli/main.ts');
const run = (args, input = '') =>
  spawnSync(process.execPath, [program, ...args], { input, encoding: 'utf8', maxBuffer: 1e8 });
/** The fixtures were solved with Standard. */
const answersTo = (args, lines) =>
  run([...args, '--dictionary', 'standard'], lines.join('\r\n'))
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const [first] = readFixture('moves');

test('moves answers each line, and goes on after a bad one', () => {
  const lines = ['{oops', JSON.stringify({ ...first, id: 7, rack: 'ABCDEFGH' }), '', `\uFEFF${JSON.stringify(first)}`];
  const [notJson, tooLong, good] = answersTo(['moves'], lines);
  expect(notJson).toEqual({ id: null, error: expect.stringContaining('not JSON') });
  expect(tooLong).toEqual({ id: 7, error: 'The rack has 8 tiles, but the limit is 7.' });
  expect([good.id, good.moves.length]).toEqual([first.id, first.count]);
});

test('any broken line gets an error of its own', () => {
  const whole = JSON.stringify({ id: 1, board: first.board, rack: first.rack });
  const broken = fc.oneof(
    fc.json(),
    fc.integer({ min: 1, max: whole.length - 1 }).map((length) => whole.slice(0, length)),
    fc
      .tuple(
        fc.constantFrom('board', 'premiums', 'scores'),
        fc.jsonValue({ maxDepth: 1 }).filter((value) => !Array.isArray(value)),
      )
      .filter(([field, value]) => field !== 'scores' || value !== null)
      .map(([field, value]) => JSON.stringify({ ...first, [field]: value })),
  );
  const answers = answersTo(['best'], fc.sample(broken, { seed: 1, numRuns: 200 }));
  expect(answers.map(({ error }) => typeof error)).toEqual(new Array(200).fill('string'));
});

test.each(['moves', 'best', 'rate', 'follow'])('%s refuses a line past a limit, and goes on', (command) => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  const lineWith = (fields) =>
    `${JSON.stringify({ board: first.board, rack: 'AT', move: 'pass' }).slice(0, -1)},${fields}}`;
  const lines = [
    `"id":${nested(20_000)}`,
    `"id":"${'x'.repeat(4_000_000)}"`,
    `"id":${nested(100)},"own":${nested(20_000)}`,
  ];
  const [deep, long, good, ...others] = answersTo([command], lines.map(lineWith));
  expect(deep).toEqual({ id: null, error: 'The id is nested too deep: the limit is 100 levels.' });
  expect(long).toEqual({ id: null, error: 'The line is too long: the limit is 4,000,000 characters.' });
  expect([JSON.stringify(good.id), good.error, others]).toEqual([nested(100), undefined, []]);
});

test.each(['moves', 'best', 'rate', 'follow'])('%s takes null for scores that are unknown', (command) => {
  const position = { id: 1, board: first.board, rack: first.rack, move: 'pass' };
  const lines = [position, { ...position, scores: null }].map((line) => JSON.stringify(line));
  const [without, withNull] = answersTo([command], lines);
  expect(without).not.toHaveProperty('error');
  expect(withNull).toEqual(without);
});

test.each(['equity', 'score', 'deep', 'everyday', 'close'])(
  'best by %s gives a chance that follows the scores',
  (by) => {
    const position = { board: boardWith('CAT'), rack: 'AEGLOTV', lastMove: '7,7,C;7,8,A;7,9,T 6' };
    const lines = [
      [300, 6],
      [6, 300],
    ].flatMap((scores) => ['AEGLOTV', 'Q'].map((rack) => JSON.stringify({ ...position, rack, scores })));
    const chances = answersTo(['best', '--by', by, '--ms', '50'], lines).map(({ chance }) => chance);
    expect(chances.map((chance) => (chance > 0.9 && chance <= 1 ? 'won' : chance < 0.1 && 'lost'))).toEqual([
      'won',
      'won',
      'lost',
      'lost',
    ]);
  },
);

test('best gives no chance without scores, and passes over a lastMove of another kind', () => {
  const lines = ['QUIZ at 8H', { word: 'QUIZ' }, 'swap 3', null].map((lastMove) =>
    JSON.stringify({ ...first, lastMove }),
  );
  for (const answer of answersTo(['best', '--by', 'deep', '--ms', '20'], lines))
    expect(Object.keys(answer)).toEqual(['id', 'move', 'value', 'exact']);
});

test('a line of read gets its laid tiles back, and is never exact while in doubt', () => {
  const { board, rack, value } = readFixture('endgames').find(({ id }) => id === 'endgame-20');
  const laid = { rack: rack.slice(1), pending: [{ row: 0, col: 0, letter: rack[0] }], tilesLeft: 0, unsure: [] };
  const doubts = [{ unsure: [{ row: 7, col: 7 }] }, { unsureRack: [0] }, { tilesLeft: 9 }];
  const lines = [laid, { pending: 'a field of the caller' }, ...doubts].map((fields) =>
    JSON.stringify({ board, rack, ...fields }),
  );
  const answers = answersTo(['best', '--by', 'deep', '--ms', '100000'], lines);
  expect(answers).toMatchObject([true, true, false, false, false].map((exact) => ({ value, exact })));
});

test('best gives a value though the opponent has gone out', () => {
  const lines = readFixture('endgames').map(({ board, rack }) => {
    // The opponent's tiles join the board, on the first free squares beside it.
    const withTile = (rows, tile) => {
      const [square] = tilesOn(rows)
        .flatMap(squaresBeside)
        .filter(({ row, col }) => rows[row]?.[col] === '.');
      return withTiles(rows, [{ ...square, letter: tile === '?' ? 'e' : tile }]);
    };
    return JSON.stringify({ board: [...unseenTiles({ board, rack })].reduce(withTile, board), rack });
  });
  expect(answersTo(['best'], lines).map(({ value }) => typeof value)).toEqual(lines.map(() => 'number'));
});

test('--dictionary may come before the command', () => {
  expect(run(['--dictionary', 'current', 'find', 'OK']).stdout).toContain('"OK"');
});

test('best gives a good word, and keeps the game close only where it is given the scores', () => {
  const line = { board: emptyBoard(15), rack: 'GONEFSI' };
  const wordOf = ({ move }) => move.replace(/[^A-Z]/g, '');
  const lines = [line, { ...line, scores: [0, 90] }, { ...line, scores: [90, 0] }].map((one) => JSON.stringify(one));
  const [good] = answersTo(['best', '--by', 'everyday'], lines);
  expect(hasWord(standard.everyday, wordOf(good))).toBe(true);
  const [unknown, behind, ahead] = answersTo(['best', '--by', 'close'], lines);
  expect(unknown.error).toBe('Keeping the game close needs both scores.');
  expect(Number(behind.move.split(' ')[1])).toBeGreaterThan(Number(ahead.move.split(' ')[1]));
});

test('best gives the top score, a swap or a pass where there is no play, and an exact endgame', () => {
  const stuck = JSON.stringify({ id: 2, board: first.board.map((row) => row.replace(/./g, '.')), rack: 'QVVWWBC' });
  expect(answersTo(['best', '--by', 'score'], [JSON.stringify(first), stuck])).toEqual([
    { id: first.id, move: first.top[0], value: first.best, exact: false },
    { id: 2, move: 'pass', value: 0, exact: false },
  ]);
  expect(answersTo(['best', '--by', 'equity'], [stuck])[0].move).toMatch(/^swap [A-Z]+$/);
  const [endgame] = readFixture('endgames');
  const [solved] = answersTo(['best', '--by', 'deep', '--ms', '100000'], [JSON.stringify(endgame)]);
  expect(solved).toMatchObject({ value: endgame.value, exact: true });
});

test('rate gives the value and the loss of a move, and names the fault of a bad one', () => {
  const endgame = readFixture('endgames').find(({ id }) => id === 'endgame-20');
  const [tiles] = first.top[0].split(' ');
  const moves = [tiles, `${tiles} 1000`, '0,0,A', undefined].map((move) => ({ ...first, move }));
  const lines = [{ ...endgame, move: 'pass' }, ...moves].map((line) => JSON.stringify(line));
  const [passed, played, ...refused] = answersTo(['rate', '--ms', '100000'], lines);
  expect([passed.id, passed.exact, passed.value + passed.loss]).toEqual([endgame.id, true, endgame.value]);
  expect(played).toMatchObject({ value: expect.any(Number), exact: false, best: expect.stringMatching(/^\d/) });
  expect(refused.map(({ error }) => error)).toEqual(
    [/not 1000/, /no A|not join/, /needs a move/].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('follow keeps the scores of a game with an unusual set of tiles', () => {
  const lines = [
    ['.......QI......', 'AEINQRS'],
    ['.......QIS.....', 'AEINQRT'],
  ].map(([row, rack]) => JSON.stringify({ board: emptyBoard(15).with(7, row), rack, unusualTiles: true }));
  const [opened, next] = answersTo(['follow'], lines);
  expect([opened.scores, next.scores, next.game]).toEqual([[0, 11], [12, 11], opened.game]);
});

function gcgFile(text) {
  const folder = mkdtempSync(join(tmpdir(), 'review-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'game.gcg'), text);
  return join(folder, 'game.gcg');
}

test('review prints a line a turn, and refuses a broken file with its line', () => {
  expect(answersTo(['review', gcgFile('>a: AEIORST 8H SOT +3 3\n>b: S 8H ...S +4 4\n')], [])).toMatchObject([
    { turn: 1, player: 'me', rack: 'AEIORST', move: '7,7,S;7,8,O;7,9,T 3', loss: expect.any(Number), scores: [3, 0] },
    { turn: 2, player: 'opponent', rack: null, best: null, loss: null, exact: false, scores: [3, 4], result: null },
  ]);
  const refusal = run(['review', gcgFile('>a: AEIORST 8H SOT +3 4\n')]);
  expect(refusal).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('Line 1: ') });
});

test('review ends with the settled result', () => {
  const lines = answersTo(['review', 'tests/fixtures/game-1f3565c.gcg'], []);
  expect(lines.filter((line) => 'result' in line)).toMatchObject([
    { turn: 23, scores: [471, 366], result: [472, 365] },
  ]);
});

test('review notes a misscored play, and rates it by what it really scores', () => {
  const reviewWith = (points) =>
    answersTo(['review', gcgFile(`>a: 8H SOT +3 3\n>b: AEIORST 8H ...S +${points} ${points}\n`), '--ms', '0'], [])[1];
  const [right, wrong] = [reviewWith(4), reviewWith(90)];
  expect([right.loss > 0, right.note]).toEqual([true, undefined]);
  const note = 'Recorded as 90, but the play scores 4 on this board.';
  expect(wrong).toEqual({ ...right, move: '7,10,S 90', scores: [90, 3], note });
});

test('review says why a turn lost points, and puzzles gives that turn with legal answers', () => {
  const file = gcgFile('>a: AEIORST 8H SOT +3 3\n>b: AEINRST 8H ...S +4 4\n>a: AEIRLNG H7 A. +2 5\n');
  const turns = answersTo(['review', file, '--me', '1', '--ms', '50'], []);
  expect(turns.map(({ loss, why }) => [loss >= 10, typeof why])).toEqual(Array(3).fill([true, 'string']));
  expect(turns[1].why).toMatch(/^All seven tiles could have been played/);

  const puzzles = answersTo(['puzzles', file, file, '--me', '1', '--ms', '50'], []);
  const own = [turns[0], turns[2]].map(({ turn, rack, move }) => ({ turn, rules: 'wwf', rack, played: move }));
  expect(puzzles).toMatchObject([...own, ...own]);
  const legal = answersTo(
    ['moves'],
    puzzles.map((puzzle) => JSON.stringify(puzzle)),
  );
  for (const [index, { answers, played }] of puzzles.entries()) {
    const plays = answers.filter((answer) => !/^(?:swap|pass)/.test(answer));
    expect([answers.length > 0, answers.includes(played)]).toEqual([true, false]);
    expect(legal[index].moves).toEqual(expect.arrayContaining(plays));
  }
  expect(run(['puzzles', file, 'none.gcg'])).toMatchObject({ status: 1, stdout: '' });
});

test('review says whom it took for the user, unless --me names a player', () => {
  const file = gcgFile('#player1 Guest Ann\n#player2 Guest Bob Ray\n>Guest: 8H SOT +3 3\n');
  const review = (...args) => run(['review', file, ...args]);
  const asFirst = { status: 0, stdout: expect.stringContaining('"player":"me"') };
  expect(review()).toMatchObject({ ...asFirst, stderr: expect.stringMatching(/Ann \(Guest\) is taken.*--me 2/) });
  expect(review('--me', '1')).toMatchObject({ ...asFirst, stderr: '' });
  for (const name of ['2', 'bob', 'Bob Ray (Guest)']) {
    expect(JSON.parse(review('--me', name).stdout)).toMatchObject({ player: 'opponent', scores: [0, 3] });
  }
  expect(review('--me', 'Guest')).toMatchObject({ status: 2, stderr: expect.stringContaining('fits both players') });
  expect(review('--me', 'Cy')).toMatchObject({ status: 2, stderr: expect.stringContaining('fits neither player') });
});

test('help and the version exit with 0', () => {
  expect(run(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run(['best', '--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage:') });
});

test.each([
  [[], 'Name a command.'],
  [['constructor'], 'There is no command "constructor".'],
  [['best', '--by', 'luck'], '--by takes score, equity, deep, everyday or close'],
  [['best', '--ms', 'soon'], '--ms takes a whole number'],
  [['moves', '--fast'], '--fast'],
  [['puzzles'], 'puzzles takes one file or more.'],
])('%j is a usage error', (args, message) => {
  expect(run(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test.each(['equity', 'deep'])('best --by %s ends the game by a pass only to win it', (by) => {
  const lineAt = (scores) => JSON.stringify({ board: boardWith('CAT'), rack: 'IIIUUVW', scores, scorelessTurns: 2 });
  const [ahead, behind] = answersTo(['best', '--by', by, '--ms', '50'], [lineAt([6, 0]), lineAt([0, 6])]);
  expect([ahead.move, behind.move]).toEqual(['pass', expect.stringMatching(/^\d+,\d+,/)]);
});

test('scorelessTurns is held to the limit of each game, and a game with none ignores it', () => {
  const counts = [
    ['wwf', 3],
    ['wordfeud', 3],
    ['scrabble', 6],
    ['crossplay', 6],
    ['scrabble', 5],
    ['crossplay', 5],
    ['crossplay', 0],
  ];
  const line = { board: boardWith('CAT'), rack: 'IIIUUVW', scores: [90, 0] };
  const lines = counts.map(([rules, scorelessTurns]) => JSON.stringify({ ...line, rules, scorelessTurns }));
  const [wwf, wordfeud, scrabble, crossplay, sixth, ignored, plain] = answersTo(['best'], lines);
  expect([wwf, wordfeud, scrabble, crossplay].map(({ error }) => error)).toEqual([
    'scorelessTurns must be 0, 1 or 2 in Words with Friends.',
    'scorelessTurns must be 0, 1 or 2 in Wordfeud.',
    'scorelessTurns must be 0, 1, 2, 3, 4 or 5 in Scrabble.',
    'scorelessTurns must be 0, 1, 2, 3, 4 or 5 in Crossplay.',
  ]);
  expect([sixth.move, ignored]).toEqual(['pass', plain]);
});
