import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { emptyBoard } from '@/game/board';
import { rememberedGame } from '@/protocol/game-shapes';
import { summaryOf } from '@/protocol/game-summary';
import { KEPT_GAMES } from '@/protocol/remembered-game';
import { MAX_LEARNED_WORDS } from '@/protocol/words';
import { inventWords } from '@/scripts/bench/invent-words';
import { itemsOfGames, listGames } from '@/services/storage/game-items';
import { LEARNED_WORDS_FORMAT, learnFromBoard } from '@/services/storage/learned-words';
import { mergeGames } from '@/services/storage/merge-games';
import { gamesToDrop, storeGame } from '@/services/storage/store-game';
import { readItem } from '@/services/storage/stored-item';
import { MIDGAME } from '@/tests/support/boards';
import { allItemsOf, memoryArea } from '@/tests/support/memory-area';
import { across, boardOfPlays, down, TestSession } from '@/tests/support/test-session';
import { range } from '@/utils/statistics';

const DAY = 86_400_000;
const NOW = 3000 * DAY;

const session = new TestSession();
session.show(MIDGAME);
const { game } = session;
const finished = { summary: { ...game.summary, isOver: true } };
const many = (count, change = () => ({})) =>
  range(count).map((age) => ({ ...game, id: `g${age}`, seenAt: age, ...change(age) }));
const dropped = (games) => gamesToDrop(games.map(summaryOf), NOW).map(({ id }) => id);

test('room for a new game is made only from the one that was abandoned first', () => {
  expect(dropped(many(KEPT_GAMES))).toEqual([]);
  expect(dropped(many(KEPT_GAMES + 500))).toEqual(['g0']);
  const cherished = [finished, { name: 'Mum' }, { imported: {} }];
  expect(dropped(many(KEPT_GAMES + 1, (age) => cherished[age]))).toEqual(['g3']);
  expect(dropped(many(KEPT_GAMES + 1, (age) => (age % 2 ? finished : { seenAt: NOW - 89 * DAY })))).toEqual([]);
});

test('empty boards cannot fill the storage, and crowd no game out', () => {
  expect(dropped(many(KEPT_GAMES + 22, (age) => age < 22 && { board: emptyBoard(15) }))).toEqual(['g0', 'g1']);
});

test('a write that fails has cost no game', async () => {
  const area = memoryArea(itemsOfGames(many(KEPT_GAMES)));
  const write = { game: { ...game, seenAt: NOW } };
  await expect(storeGame({ ...area, set: () => Promise.reject(new Error('Full')) }, write)).rejects.toThrow('Full');
  expect(await area.keys()).toContain('game:g0');
  await storeGame(area, write);
  const ids = (await listGames(area)).summaries.map(({ id }) => id);
  expect([ids.length, ids.includes('g0'), ids.includes(game.id)]).toEqual([KEPT_GAMES, false, true]);
});

test('a game with no summary, or a damaged one, is listed and gets a new one', async () => {
  const [a, b] = many(2);
  const area = memoryArea({ ...itemsOfGames([a]), 'summary:g0': 7, 'game:g1': { version: 1, value: b } });
  expect((await listGames(area)).summaries).toEqual([a, b].map(summaryOf));
  await storeGame(area, { game });
  expect((await listGames(area)).unsummarised).toEqual([]);
});

test('a late write brings no forgotten game back', async () => {
  const area = memoryArea();
  expect(await storeGame(area, { game: { ...game, revision: 3 }, base: game })).toBe(false);
  expect(await area.keys()).toEqual([]);
});

test('a full list of learned words drops none', async () => {
  const words = inventWords(MAX_LEARNED_WORDS - 1).map((word) => word.toUpperCase());
  const area = memoryArea({ learnedWords: { version: 1, value: { words } } });
  expect(await learnFromBoard(area, ['QQQA', 'QQQB'], 'wwf')).toEqual(['QQQA']);
  expect((await readItem(area, LEARNED_WORDS_FORMAT)).value.words).toEqual([...words, 'QQQA']);
});

test('whatever two tabs do to a game, the merged one is sound and has the corrections of both', () => {
  const plays = [across(7, 7, 'HOUSE'), down(8, 7, 'ATED'), down(8, 11, 'ARN')];
  const seen = ['ATEDRNI', 'RNIOGLM', 'IOGLMBC'].map((rack, turn) => ({
    board: boardOfPlays(...plays.slice(0, turn + 1)),
    rack,
  }));
  const start = new TestSession();
  for (const one of seen.slice(0, 2)) start.show(one);
  const stepIn = (cols) =>
    fc.oneof(
      fc
        .tuple(fc.integer({ min: 6, max: 9 }), fc.constantFrom(...cols), fc.constantFrom(...'.Ss'))
        .map((keys) => (tab) => tab.type(...keys)),
      fc.constant((tab) => tab.show(seen[2])),
      fc.constant((tab) => tab.send({ type: 'scoresTyped', scores: [1, 2] })),
      fc.constant((tab) => tab.send({ type: 'rackCorrected', tiles: 'AELOSUU' })),
    );
  const sides = [
    [6, 7, 8],
    [9, 10, 12],
  ].map((cols) => fc.array(stepIn(cols), { maxLength: 4 }));
  const property = fc.property(...sides, (...steps) => {
    const [mine, theirs] = steps.map((own) => {
      const tab = start.restarted();
      tab.show(seen[1]);
      for (const take of own) take(tab);
      return tab.state.games.find(({ id }) => id === start.game.id);
    });
    const merged = v.parse(rememberedGame, mergeGames(mine, theirs, start.game));
    expect(new Set(merged.corrections.squares)).toEqual(
      new Set([mine, theirs].flatMap((one) => one.corrections.squares)),
    );
    expect(merged.positions).toHaveLength(Math.max(mine.positions.length, theirs.positions.length));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('a rating that one tab has checked, and the puzzles that each has tried, outlast a merge', () => {
  const rating = { ranking: 'equity', best: { kind: 'pass' }, loss: 12, exact: false };
  const [missed, solved] = [false, true].map((isSolved) => ({ isSolved, triedAt: 1 }));
  const base = { ...game, ratings: { a: rating }, puzzles: { a: missed } };
  const mine = { ...base, puzzles: { a: missed, b: missed } };
  const theirs = { ...base, ratings: { a: { ...rating, isChecked: true } }, puzzles: { a: solved } };
  const { ratings, puzzles } = v.parse(rememberedGame, mergeGames(mine, theirs, base));
  expect([ratings, puzzles]).toEqual([theirs.ratings, { a: solved, b: missed }]);
});

test.each([
  ['no position', { positions: [] }],
  ['a tile that no position added', { positions: [{ ...game.positions[0], added: [55] }] }],
  ['a row too few', { premiums: game.premiums.slice(1) }],
  ['an unsure square off the board', { unsure: [225] }],
  [
    'a pinned play of no tiles',
    { turnChoices: { positionKey: '', hintsRevealed: 0, pinned: { kind: 'play', tiles: [], score: 0 } } },
  ],
])('a stored game with %s counts as damaged', (_, damage) => {
  expect([v.is(rememberedGame, game), v.is(rememberedGame, { ...game, ...damage })]).toEqual([true, false]);
});

test('a damaged game is set aside when that game is stored again', async () => {
  const damaged = { version: 1, value: { ...game, id: 'a', board: 7 } };
  const area = memoryArea({ 'game:a': damaged });
  await storeGame(area, { game: { ...game, id: 'a' } });
  const items = await allItemsOf(area);
  expect(items['game:a'].value.board).toEqual(game.board);
  expect(Object.values(items)).toContainEqual(damaged);
});
