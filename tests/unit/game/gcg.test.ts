import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { emptyBoard, tilesOn } from '@/game/board';
import { MAX_GCG_BYTES, readGcg } from '@/game/gcg/read-gcg';
import { writeGcg } from '@/game/gcg/write-gcg';
import { formatAction } from '@/game/move';
import { boardOf } from '@/game/record';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { seededRandom } from '@/utils/random';
import { playedRecord, withGap } from './records';

const read = (text) => readGcg(Buffer.from(text));
const withoutNotes = (text) => text.replace(/^#note.*\n/gm, '');
const LOPSIDED = WWF_LAYOUTS.fast.with(0, 'Q..q......T');
const games = [WWF_LAYOUTS.classic, WWF_LAYOUTS.fast, WWF_LAYOUTS.solo, LOPSIDED].flatMap((premiums, index) =>
  [0, 1].map((seed) => playedRecord(2 * index + seed, premiums)),
);

/** The game as a player might have seen it: in part, with gaps, and with scores lost and typed anew. */
function asSeen(game, random) {
  const chance = (share) => random() < share;
  const below = (limit) => Math.floor(random() * limit);
  const someScores = () => (chance(0.5) ? null : [below(400), below(400) - 5]);
  let record = chance(0.5)
    ? { ...game, finalScores: chance(0.7) ? game.finalScores : someScores() }
    : { ...game, entries: game.entries.slice(0, below(game.entries.length)), isOver: chance(0.2), finalScores: null };
  const entries = record.entries.map((turn) => {
    const rating = {
      ranking: chance(0.5) ? 'equity' : chance(0.5) ? 'score' : 'everyday',
      loss: chance(0.3) ? 0 : random() * 40,
      exact: chance(0.2),
    };
    const best = [turn.action, { kind: 'pass' }, { kind: 'swap', tiles: turn.rack.slice(-2) }][below(3)];
    const seen = { ...turn, scores: chance(0.8) ? turn.scores : someScores() };
    if (turn.action.kind === 'swap' && chance(0.5)) seen.action = { kind: 'swap', tiles: '' };
    return turn.by === 'opponent' && chance(0.9) ? { ...seen, rack: null } : { ...seen, rating: { ...rating, best } };
  });
  record = { ...record, entries: entries.filter(({ action }) => action.kind === 'play' || chance(0.7)) };
  while (chance(0.6)) {
    const start = chance(0.3) ? 0 : below(record.entries.length);
    record = withGap(record, start, start + below(chance(0.2) ? 40 : 5), someScores());
  }
  return record;
}

describe('our own files', () => {
  const records = Array.from({ length: 48 }, (_, seed) => asSeen(games[seed % games.length], seededRandom(seed)));
  const texts = records.map(writeGcg);

  test('give back the very record', () => {
    for (const [index, record] of records.entries()) expect(read(texts[index])).toEqual({ ok: true, record });
  });

  test('have alternating turns, each with a rack, and at most one note for each', () => {
    for (const text of texts) {
      const lines = text.trimEnd().split('\n').slice(4);
      const turns = lines.filter((line) => !/^#note |^>\w+: \([A-Z?]+\) \+\d+ \d+$/.test(line));
      const nicknames = [...text.matchAll(/^#player\d (\S+) \S/gm)].map(([, name]) => name);
      for (const [index, turn] of turns.entries()) {
        expect(turn).toMatch(/^>\w+: [A-Z?]{1,7} (?:(?:\d+[A-O]|[A-O]\d+) [A-Za-z.]+ \+\d+|-[A-Z?1]* \+0) \d+$/);
        expect(turn.startsWith(`>${nicknames[index % 2]}:`)).toBe(true);
      }
      expect(text).not.toMatch(/^#note.*\n#note/m);
    }
  });

  test.each([...games.slice(0, 4).entries()])(
    'rebuild a whole board from one gap, for a reader of no notes (%i)',
    (_, game) => {
      const { record } = read(withoutNotes(writeGcg({ ...withGap(game, 0, 99), isOver: false })));
      expect(boardOf(record)).toEqual(boardOf(game));
    },
  );

  test.each([
    ['one tile', [{ row: 7, col: 7, letter: 'A' }]],
    ['a word of 15 letters', tilesOn(emptyBoard(15).with(7, 'UNCOPYRIGHTABLE'))],
    [
      'words and a tile that stand apart',
      tilesOn(emptyBoard(15).with(7, 'AT.....GO......').with(0, 'Z..............')),
    ],
    ['tiles that miss the centre', tilesOn(emptyBoard(15).with(2, '..WORD.........'))],
    ['too many blanks', tilesOn(emptyBoard(15).with(7, '.....blank.....'))],
    ['every square, from an unusual set', tilesOn(emptyBoard(15).map(() => 'E'.repeat(15)))],
  ])('hold a gap of %s', (_, tiles) => {
    const record = { ...games[0], entries: [{ kind: 'gap', tiles, scores: null }] };
    expect(read(writeGcg(record))).toEqual({ ok: true, record });
  });

  test('are not written for a turn that is not connected', () => {
    const action = { kind: 'play', tiles: tilesOn(emptyBoard(15).with(0, 'AT.............')), score: 2 };
    const entries = [{ kind: 'turn', by: 'me', rack: null, action, scores: null }];
    expect(() => writeGcg({ ...games[0], entries })).toThrow('not legal');
  });

  test('of the last release open whole, and are written again as they were', () => {
    const text = readFileSync('tests/fixtures/game-1f3565c.gcg', 'utf8');
    const { record, players } = read(text);
    const mine = record.entries.filter(({ by }) => by === 'me');
    expect([record.entries.length, record.isOver, record.finalScores, players]).toEqual([
      23,
      true,
      [472, 365],
      undefined,
    ]);
    expect(mine.map(({ rating }) => rating.loss)).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 0, 7.44, 42, 0]);
    expect(writeGcg(record)).toBe(text);
  });

  test.each([...games.slice(0, 6).entries()])('of a game with all known need no note (%i)', (_, game) => {
    const { record } = read(withoutNotes(writeGcg(game)));
    // With both players' racks known, the first to move is taken for the player.
    const inOrder = (scores) => (game.entries[0].by === 'me' ? scores : scores.toReversed());
    expect(record.entries.map(({ rack, action, scores }) => [rack, action, scores])).toEqual(
      game.entries.map(({ rack, action, scores }) => [rack, action, inOrder(scores)]),
    );
    expect([record.isOver, record.finalScores]).toEqual([true, inOrder(game.finalScores)]);
  });
});

const FOREIGN = `#character-encoding UTF-8
#player1 zoë Zoë Example
#player2 kit Kit Example
#title <b>A game</b>
>zoë: ACT 8G CAT +6 6
#note A note that goes on

> over several lines.
>kit: ?EHINOS H7 h(A)S +2 2
>zoë: -3 +0 6
>kit: EINOQUV -QV +0 2
>zoë: _ 8g CATS +7 13 CATS
>zoë: S --  -7 6
>kit: EINORTU 9H .UIT +9 11
>kit:  (challenge) +5 16
>zoë: X -  +0 6
#rack2 ENORABC
`;

describe('the files of other programs', () => {
  const { record } = read(FOREIGN);

  test('are read in each form of a turn, for the player whose racks are known, and without names', () => {
    expect(record.entries.map(({ by, rack, action, scores }) => [by, rack, formatAction(action), scores])).toEqual([
      ['opponent', null, '7,6,C;7,7,A;7,8,T 6', [0, 6]],
      ['me', '?EHINOS', '6,7,h;8,7,S 2', [2, 6]],
      ['opponent', null, 'swap ', [2, 6]],
      ['me', 'EINOQUV', 'swap QV', [2, 6]],
      ['opponent', null, 'pass', [2, 6]],
      ['me', 'EINORTU', '8,8,U;8,9,I;8,10,T 9', [16, 6]],
      ['opponent', null, 'pass', [16, 6]],
    ]);
    expect(record).toMatchObject({ premiums: WWF_LAYOUTS.classic, isOver: false, finalScores: null });
    expect(JSON.stringify(record)).not.toMatch(/zoë|kit|Example/);
  });

  test.each([
    ['a byte order mark', Buffer.from(`\ufeff${FOREIGN}`)],
    ['CRLF', Buffer.from(FOREIGN.replaceAll('\n', '\r\n'))],
    ['CR and tabs', Buffer.from(FOREIGN.replaceAll('\n', '\r').replaceAll(' ', '\t'))],
    ['Latin-1', Buffer.from(FOREIGN, 'latin1')],
    ['UTF-16', Buffer.from(`\ufeff${FOREIGN}`, 'utf16le')],
    ['UTF-16 in the other order', Buffer.from(`\ufeff${FOREIGN}`, 'utf16le').swap16()],
    ['no header', Buffer.from(FOREIGN.slice(FOREIGN.indexOf('>zoë')))],
  ])('are read with %s', (_, bytes) => {
    expect(readGcg(bytes)).toEqual({ ok: true, record });
  });

  test('end alike, whether the last rack counts double, once for each player, or has no line', () => {
    const game = games.find((other) => other.entries[0].by === 'me' && /^>\w+: \(/m.test(writeGcg(other)));
    const text = withoutNotes(writeGcg(game));
    const [line, name, tiles, points] = /^>(\w+): \((.+)\) \+(\d+).*\n/m.exec(text);
    const [won, lost] = name === 'me' ? game.finalScores : game.finalScores.toReversed();
    const gain = `>${name}: _ (${tiles}) +${points / 2} ${won}\n`;
    const loss = `>${name === 'me' ? 'opponent' : 'me'}: ${tiles} (${tiles}) -${points / 2} ${lost}\n`;
    for (const ending of [line, gain + loss, loss + gain, '']) {
      expect(readGcg(Buffer.from(text.replace(line, ending)), 0)).toEqual({ ok: true, record: game });
    }
    expect(read(`${text}>me: A - +0 0`).problem.message).toContain('after the end');
  });
});

test.each([
  [
    '>a: AEHIMTU 8H HUM +7 7',
    'broken',
    'Line 3: HUM scores 9 in Words with Friends, not 7, and no other game fits better.',
  ],
  ['#game-type wordsmog', 'other-game', 'Line 3: The game is "wordsmog"'],
  ['#tile-distribution french', 'other-game', 'only the usual English game'],
  ['#note Words with Hints: rules of Chess', 'other-game', '"rules of Chess", which are not known'],
  ['>a: (challenge) +5 5\n>a: - +0 5', 'broken', 'Line 3: There is no turn to challenge.'],
  ['>a: (Q) +20 20', 'broken', 'The file holds no turns.'],
  ['>a: AEIORST 11K SOT +6 6', 'other-game', 'another size'],
  ['>a: AEIORST 8N SOT +6 6', 'other-game', 'no row 8, column 16'],
  ['>a: AEIOŃST 8H SOT +3 3', 'other-game', 'another language'],
  ['>a: AEIORSTU 8H SOT +3 3', 'other-game', 'a rack holds 7'],
  ['>a: QQOST 8H SOT +3 3', 'other-game', 'There are 2 Q tiles'],
  ['#player3 c C', 'other-game', 'Line 3: The game has more than two players.'],
  ['>a: AEIORST 8H SOW +6 6', 'broken', 'The rack has no W.'],
  ['>a: AEIORST -Q +0 0', 'broken', 'The rack has no Q.'],
  ['>a: AEIORST 8H S.T +3 3', 'broken', 'row 8, column 9, which is empty'],
  [
    '>a: SOT 8H SOT +3 3\n>b: AT 8H AT +2 2',
    'broken',
    'Line 4: The word has A at row 8, column 8, where the board has S.',
  ],
  ['>a: SOT 8H SOT +3 3\n>b: AT 1A AT +2 2', 'broken', 'Line 4: The tiles do not join'],
  ['>a: SOT 8H SOT +3 3\n>a: S 8H ...S +4 7', 'broken', 'a turn is missing'],
  ['>a: SOT 8H SOT +3 3\n>b: S -- -3 -3', 'broken', 'to withdraw'],
  ['>a: SOT 8H SOT +3 3\n>a: (CM) +12 15', 'broken', 'CM are worth 8 in Words with Friends'],
  ['>a: SOT 8H SOT +3 30', 'broken', 'add up to 3'],
  ['>a: SOT 8H SO', 'broken', 'does not end in its points'],
  ['>c: SOT 8H SOT +3 3', 'broken', 'neither of the two players'],
  ['#note Nice\na: SOT 8H SOT +3 3', 'broken', 'Line 4: "a: SOT'],
  ['\x1b[2Jhello', 'broken', '"\ufffd[2Jhello" is not GCG'],
  ['#player1 c C', 'broken', 'A file holds one game.'],
  ['#note Words with Hints: board 15x15 with premiums ...', 'broken', 'is damaged'],
  ['', 'broken', 'The file holds no turns.'],
  ['\0', 'broken', 'not text'],
])('%j is refused', (lines, code, message) => {
  expect(read(`#player1 a A\n#player2 b B\n${lines}`).problem).toEqual({
    code: `gcg-${code}`,
    message: expect.stringContaining(message),
  });
});

test('a huge file is refused', () => {
  expect(readGcg(new Uint8Array(MAX_GCG_BYTES + 1)).problem.code).toBe('gcg-too-large');
  expect(read('>a: - +0 0\n>b: - +0 0\n'.repeat(501)).problem.message).toMatch(/^Line 1001: /);
});

test.each([
  ['8H TOE for 3, loss 1.5', true],
  ['8H TOE for 30, loss 1.5', false],
  ['8H ZOO for 12, loss 9', false],
  ['1A TOE for 3, loss 1', false],
  ['swap Q, loss 1', false],
  ['pass, loss -1', false],
  ['pass, loss 1e+999', false],
])('the rating %j is kept only if it is legal', (rating, isKept) => {
  const { record } = read(`>a: AEIORST 8H SOT +3 3\n#note Words with Hints: best by equity ${rating}`);
  expect('rating' in record.entries[0]).toBe(isKept);
});
