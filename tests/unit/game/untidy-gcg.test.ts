import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readGcg } from '@/game/gcg/read-gcg';
import { writeGcg } from '@/game/gcg/write-gcg';
import { turnsOf } from '@/game/record';
import { scoreNoteOf } from '@/game/review';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { sum } from '@/utils/statistics';
import { playedRecord } from './records';

const read = (text, me?) => readGcg(Buffer.from(text), me);
const fixture = (name) => readFileSync(`tests/fixtures/gcg/${name}.gcg`, 'utf8');
const withoutNotes = (record) => writeGcg(record).replace(/^#note.*\n/gm, '');
const notesOf = (record) =>
  turnsOf(record).flatMap(({ entry, board }) => scoreNoteOf({ board, premiums: record.premiums }, entry) ?? []);

test.each([
  ['end-rack-empty', [438, 512], [439, 511]],
  ['misscored', [67, 57], null],
  ['result-winner-changes', [264, 250], [253, 261]],
  ['same-nickname', [57, 57], null],
  ['spaced-nickname', [57, 57], null],
  ['stale-swap-rack', [18, 27], null],
  ['unsigned-points', [57, 57], null],
  ['withdrawn-plus-zero', [57, 57], null],
])('%s is read to its end', (name, scores, finalScores) => {
  const { record } = read(fixture(name));
  expect([record.entries.at(-1).scores, record.finalScores]).toEqual([scores, finalScores]);
});

/** A game with every kind of line, for the two nicknames. */
const everyLine = (a, b) => `#note A remark
>${a}: ?NNOQRY 8C RoNYON +18 18
>${a}: ?NNOQRY -- -18 0
>${b}: EENSSVX -3 +0 0
>${a}: ?NNOQRY 8C RoNYON +18 18
>${a}: (challenge) +5 23
#note Another
>${b}: EENSSVX I4 VEXES +27 27
>${a}: CCEHOQZ -CQ +0 23
>${b}: ALNRSST - +0 27
>${a}: (time) -10 13
`;
const TIDY = `#player1 ann\n#player2 bob\n${everyLine('ann', 'bob')}`;
const { record: tidy } = read(TIDY);

describe('the players', () => {
  test.each([
    ['ann Ann Lee', 'bob Bob Ray', 'ann', 'bob', ['Ann Lee', 'Bob Ray']],
    ['north Player 1', 'north Player 2', 'north', 'north', ['Player 1 (north)', 'Player 2 (north)']],
    ['Guest', 'Guest', 'Guest', 'Guest', ['Guest (moved first)', 'Guest (moved second)']],
    ['ann', 'Ann', 'ann', 'Ann', ['ann (moved first)', 'Ann (moved second)']],
    ['Ann Lee Ann Lee', 'Ann Ray Ann Ray', 'Ann Lee', 'Ann Ray', ['Ann Lee', 'Ann Ray']],
    ['Ann Ann Ray', 'Ann Lee Ann Lee', 'Ann', 'Ann Lee', ['Ann Ray', 'Ann Lee']],
    ['Ann Lee', 'Ann Lee', 'Ann Lee', 'Ann Lee', ['Ann Lee (moved first)', 'Ann Lee (moved second)']],
    ['Ann_Lee Ann Lee', 'Bob Bob Ray', 'Ann Lee', 'BOB', ['Ann Lee', 'BOB']],
    ['a \x1b[2J', 'b', 'a', 'b', ['\ufffd[2J (a)', 'b']],
  ])('%j and %j are told apart', (first, second, a, b, players) => {
    const text = `#player1 ${first}\n#player2 ${second}\n${everyLine(a, b)}`;
    expect(read(text)).toEqual({ ok: true, record: tidy, players });
  });

  test.each([
    ['Ann Lee', 'Bob Ray'],
    ['Guest', 'Guest'],
  ])('%j and %j need no header', (a, b) => {
    expect(read(everyLine(a, b)).record).toEqual(tidy);
  });

  test('keep their numbers where the second begins, though a nickname fits both', () => {
    const text = `#player1 Ann Lee\n#player2 Ann Ray\n${everyLine('Ann', 'Ann Lee')}`;
    expect(read(text, 1)).toEqual({ ok: true, record: tidy });
  });

  test('of one nickname cannot hide a lost turn', () => {
    const text = everyLine('Guest', 'Guest').replace(/.*VEXES.*\n/, '');
    expect(read(text).problem.message).toContain('add up to');
  });

  test('are named only where the racks do not tell who the user is, and nobody has said', () => {
    const text = fixture('result-winner-changes');
    const withoutRacksOf = (nicknames) => text.replace(new RegExp(`^(>(?:${nicknames}):) [A-Z?]+`, 'gm'), '$1');
    expect([text, withoutRacksOf('ann|bob'), fixture('stale-swap-rack')].map((one) => read(one).players)).toEqual(
      new Array(3).fill(['ann', 'bob']),
    );
    const results = [read(withoutRacksOf('ann')), read(withoutRacksOf('ann'), 0), read(text, 1), read(text, 0)];
    expect(results.map(({ players, record }) => [players, record.entries[0].by, record.finalScores])).toEqual([
      [undefined, 'opponent', [261, 253]],
      [undefined, 'me', [253, 261]],
      [undefined, 'opponent', [261, 253]],
      [undefined, 'me', [253, 261]],
    ]);
  });
});

test.each([
  ['no plus signs', TIDY.replaceAll('+', '')],
  ['no signs on any points', TIDY.replace(/[-+](\d+ \d+)$/gm, '$1')],
  ['signed totals', TIDY.replace(/ (\d+)$/gm, ' +$1')],
  ['a withdrawal of +0', TIDY.replace('-- -18', '-- +0')],
  ['a withdrawal of +0 under one nickname', everyLine('Guest', 'Guest').replace('-- -18', '-- +0')],
  ['a challenge in capitals', TIDY.replace('challenge', 'Challenge')],
])('a file with %s gives the same game', (_, text) => {
  expect(text).not.toBe(TIDY);
  expect([tidy.entries.at(-1).scores, tidy.finalScores]).toEqual([
    [23, 27],
    [13, 27],
  ]);
  expect(read(text).record).toEqual(tidy);
});

test.each([
  ['?NNOQRY -CQZ', null],
  ['YRQONN? -Q', null],
  ['?NNOQRY -', null],
  ['EENSSVX -CQZ', null],
  ['CCEHOQZ -CQZ', 'CCEHOQZ'],
])('after a play from ?NNOQRY, the rack of %j is %j', (turn, rack) => {
  const { record } = read(fixture('stale-swap-rack').replace('?NNOQRY -CQZ', turn));
  expect(record.entries[2].rack).toBe(rack);
});

test('a rack is not stale after its play was withdrawn', () => {
  const { record } = read('>a: AEIORST 8H SOT +3 3\n>a: -- +0 0\n>b: - +0 0\n>a: AEIORST -O +0 0');
  expect(record.entries[2].rack).toBe('AEIORST');
});

describe('the last rack', () => {
  const ending = (lines) => read(fixture('result-winner-changes').replace(/>bob: +\(QS\).*/, lines));

  test.each([
    '>bob: () +22 272',
    '>bob: ( ) 22 272',
    '>bob: +22 272',
    '>bob: (Q, S) +22 272',
    '>bob: () +11 261\n>ann: () -11 253',
    '>ann: QS (QS) 11 253\n>bob: (QS) 11 261',
    '>ann: QS (QS) -11 253',
    '>bob: () +0 250\n>ann: QS (QS) -11 253',
    '>ann: QS - +0 264',
  ])('is settled from %j', (lines) => {
    expect(ending(lines).record).toMatchObject({ isOver: true, finalScores: [253, 261] });
  });

  test('ends no game by a line that has neither tiles nor points', () => {
    expect(read(`${TIDY}>ann: +0 13`).record).toEqual(tidy);
  });

  test('is settled beside a time penalty', () => {
    expect(ending('>bob: () +22 272\n>bob: (time) -10 262').record.finalScores).toEqual([253, 251]);
  });

  test('is refused where the board gives other points, or does not give it', () => {
    expect(ending('>bob: () +6 256').problem.message).toContain('QS are worth 11');
    expect(read(`${TIDY}>bob: () +6 33`).problem.message).toContain('names no tiles');
  });
});

describe('a misscored play', () => {
  /** Adds 10 points to each of the first plays, and writes the file as another program would. */
  function withSlips(game, count) {
    const slips = game.entries.filter(({ action }) => action.kind === 'play').slice(0, count);
    const entries = game.entries.map((entry) =>
      slips.includes(entry) ? { ...entry, action: { ...entry.action, score: entry.action.score + 10 } } : entry,
    );
    return withoutNotes({ ...game, entries });
  }

  test('keeps its score and gets a note, also through an export', () => {
    const { record } = read(fixture('misscored'));
    expect(notesOf(record)).toEqual(['Recorded as 49, but the play scores 39 on this board.']);
    expect(read(writeGcg(record))).toEqual({ ok: true, record });
  });

  test.each(Object.entries(WWF_LAYOUTS))(
    'hides neither the layout %s nor the result, even as the first',
    (_, premiums) => {
      const game = playedRecord(4, premiums);
      const { record } = read(withSlips(game, 1));
      expect([record.premiums, notesOf(record).length]).toEqual([premiums, 1]);
      expect(sum(record.finalScores)).toBe(sum(game.finalScores) + 10);
    },
  );

  test('may be one of five, and no more', () => {
    const game = playedRecord(4);
    expect(notesOf(read(withSlips(game, 5)).record)).toHaveLength(5);
    expect(read(withSlips(game, 6)).problem.message).toMatch(/other rules\. 6 of \d+ plays do not fit/);
  });

  test('may be a bingo that was given 50 points', () => {
    const { record } = read('>a: 8H OARIEST +64 64\n>b: H8 .X +9 9\n>a: J8 .E +2 66');
    expect(notesOf(record)).toEqual(['Recorded as 64, but the play scores 49 on this board.']);
  });
});
