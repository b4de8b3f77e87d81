import { describe, expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { readGcg } from '@/game/gcg/read-gcg';
import { writeGcg } from '@/game/gcg/write-gcg';
import { GAME_MEMORY_FORMAT } from '@/services/storage/game-memory';
import { createPlayerStorage } from '@/services/storage/player-storage';
import { updateItem } from '@/services/storage/stored-item';
import { recordOf } from '@/session/games/record';
import { listedGamesOf } from '@/session/stored-games';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import { allItemsOf, memoryArea } from '@/tests/support/memory-area';
import { RunningTab } from '@/tests/support/running-tab';
import { across, boardOfPlays, down } from '@/tests/support/test-session';

const PLAYS = [across(7, 7, 'HOUSE'), down(8, 7, 'ATED'), down(8, 11, 'ARN'), across(11, 8, 'OG')];
const boardAfter = (count) => boardOfPlays(...PLAYS.slice(0, count));
const HOUSE = { board: boardAfter(3), rack: 'RNIOGLM' };
const DOG = { board: boardAfter(4), rack: 'RNILMBC' };
const ZUH = { board: boardWith('ZUH'), rack: 'AEIGNRT' };
const EMPTY = { board: emptyBoard(15), rack: 'AEINRST' };

/** One browser, whose tabs are all full-tab pages. A tab that is given the `memory` of another is its reload. */
function newProfile() {
  const area = memoryArea();
  const storage = createPlayerStorage(area);
  const open = async (memory = new Map()) => {
    const tab = await RunningTab.open({ storage });
    await tab.reopenLastGame(memory);
    return Object.assign(tab, { memory });
  };
  const setMemory = (isOn) => updateItem(area, GAME_MEMORY_FORMAT, () => ({ isOn }));
  return { area, storage, open, setMemory };
}

async function type(tab, tiles) {
  for (const { letter, ...square } of tiles) await tab.send({ type: 'squareCorrected', square, change: { letter } });
}

const storedBoards = async (tab) => (await tab.storedGames()).map(({ board }) => board);

test('a tab reads only the games that its board may belong to, and goes on with the right one', async () => {
  const { storage, open } = newProfile();
  const first = await open();
  for (const seen of [{ ...HOUSE, scores: [30, 40] }, MIDGAME, ZUH]) await first.give(seen);
  const tab = await RunningTab.open({ storage });
  await tab.show(DOG);
  expect(tab.situation.standing.scores).toEqual([36, 40]);
  expect(tab.state.games.map(({ board }) => board)).toEqual([DOG.board, ZUH.board]);
  expect(listedGamesOf(tab.state)).toHaveLength(3);
});

test('a game that is listed and cannot be read holds up no board', async () => {
  const { area, storage, open } = newProfile();
  const first = await open();
  await first.give(HOUSE);
  await area.set({ [`game:${first.game.id}`]: { version: 2, value: {} } });
  const tab = await RunningTab.open({ storage });
  await tab.show(DOG);
  expect([tab.situation.position.board, tab.state.unreadableCount]).toEqual([DOG.board, 1]);
});

describe('a game typed on an empty board', () => {
  test.each([
    ['an empty board', EMPTY.board, []],
    ['an empty board, and then its first word', EMPTY.board, PLAYS[0]],
    ['its first word', boardAfter(1), []],
  ])('outlives %s with the same rack', async (_, board, typed) => {
    const tab = await newProfile().open();
    await tab.give(EMPTY, 'typed');
    await type(tab, PLAYS.slice(0, 3).flat());
    await tab.give({ ...EMPTY, board }, 'typed');
    await type(tab, typed);
    expect(await storedBoards(tab)).toEqual([HOUSE.board, withTiles(board, typed)]);
  });

  test('is there after a reload that comes before its rack', async () => {
    const { open } = newProfile();
    const tab = await open();
    await tab.give(EMPTY, 'typed');
    await type(tab, PLAYS.slice(0, 3).flat());
    await tab.give({ ...EMPTY, rack: '' }, 'typed');
    await type(tab, across(7, 7, 'HA'));
    const reloaded = await open(tab.memory);
    await type(reloaded, across(7, 9, 'T'));
    expect(await storedBoards(reloaded)).toEqual([HOUSE.board, boardWith('HAT')]);
  });
});

test('a screenshot whose rack was not read outlives earlier ones, and corrections to them', async () => {
  const tab = await newProfile().open();
  const earlier = { board: boardAfter(2), rack: 'ARNIOGL' };
  for (const seen of [{ ...DOG, rack: null }, earlier, earlier, HOUSE]) await tab.give(seen);
  await tab.send({ type: 'rackCorrected', tiles: 'RNIOGLB' });
  expect([tab.situation.position.board, await storedBoards(tab)]).toEqual([HOUSE.board, [DOG.board]]);
});

describe('two tabs', () => {
  test('each reload on their own game, and a new one opens on the last', async () => {
    const { open } = newProfile();
    const [one, other] = [await open(), await open()];
    await one.give(HOUSE);
    await other.give(MIDGAME);
    expect((await open()).situation.position).toEqual(other.situation.position);
    expect((await open(one.memory)).situation).toEqual(one.situation);
    await one.send({ type: 'boardGiven', source: null });
    expect((await open(one.memory)).situation.reading).toBeNull();
  });

  test('stay on one game when one of them replaces the board that the other shows', async () => {
    const { open } = newProfile();
    const one = await open();
    await one.give({ ...HOUSE, rack: null });
    await (await open()).give(DOG);
    await one.settle();
    await one.send({ type: 'scoresTyped', scores: [1, 2] });
    expect([one.situation.position.board, await storedBoards(one)]).toEqual([DOG.board, [DOG.board]]);
  });

  test('lose no typed board to the empty one that it began as', async () => {
    const { open } = newProfile();
    const one = await open();
    await one.give({ ...EMPTY, rack: 'HOUSEAB' }, 'typed');
    await (await open()).give({ board: boardAfter(1), rack: 'ABARNIO' }, 'typed');
    await one.settle();
    await type(one, across(7, 7, 'AB'));
    expect(await storedBoards(one)).toEqual([boardAfter(1), boardWith('AB')]);
  });

  test('that correct one game at once both keep their corrections', async () => {
    const { open } = newProfile();
    const one = await open();
    await one.give(HOUSE);
    await type(one, across(7, 8, 'A'));
    const other = await open();
    const correct = (tab, row, col, letter) =>
      tab.store.dispatch({ type: 'squareCorrected', square: { row, col }, change: { letter } });
    correct(one, 7, 8, 'I');
    correct(other, 7, 12, 'S');
    other.store.dispatch({ type: 'rackCorrected', tiles: 'AAINRST' });
    one.store.dispatch({ type: 'gameNamed', gameId: one.game.id, name: 'Mum' });
    for (const tab of [one, other, one, other]) await tab.settle();
    const board = withTiles(HOUSE.board, across(7, 7, 'HIUSES'));
    for (const tab of [one, other, await open()]) {
      expect(tab.situation.position).toMatchObject({ board, rack: 'AAINRST' });
      expect(tab.game).toMatchObject({ board, name: 'Mum', positions: [{ rack: 'AAINRST' }] });
    }
    expect(await storedBoards(one)).toEqual([board]);
  });
});

test('with memory off nothing is stored, and what is still open is stored once it is on', async () => {
  const { area, open, setMemory } = newProfile();
  await setMemory(false);
  const tab = await open();
  for (const seen of [HOUSE, ZUH]) await tab.give(seen);
  expect(await area.keys()).toEqual(['gameMemory', 'settings']);
  await setMemory(true);
  await tab.settle();
  expect(await storedBoards(tab)).toEqual([ZUH.board, HOUSE.board]);
  expect((await open()).situation.position.board).toEqual(ZUH.board);
});

describe('a forgotten game', () => {
  test('leaves nothing, whatever is clicked on its board, and Undo brings all of it back', async () => {
    const { area, storage, open } = newProfile();
    const tab = await open();
    await tab.give({ ...EMPTY, rack: 'BCDFGKL' });
    await tab.give(ZUH);
    await tab.send({ type: 'gameNamed', gameId: tab.game.id, name: 'Mum' });
    const { game } = tab;
    expect(tab.state.preferences.choices.wwf.learned).toEqual(['ZUH']);
    const forgotten = await storage.forgetGame(game.id);
    await tab.settle();
    await tab.send({ type: 'playPinned', action: { kind: 'pass' } });
    await tab.send({ type: 'scoresTyped', scores: [1, 2] });
    expect([tab.situation.position.board, listedGamesOf(tab.state)]).toEqual([ZUH.board, []]);
    expect(await area.keys()).toEqual(['settings', 'learnedWords']);
    expect(JSON.stringify(await allItemsOf(area))).not.toContain('ZUH');
    expect((await open(tab.memory)).situation.reading).toBeNull();

    await storage.bringBack(forgotten);
    await tab.settle();
    expect([tab.game, tab.state.preferences.choices.wwf.learned]).toEqual([game, ['ZUH']]);
  });

  test('takes a word that it has since lengthened, and leaves one that another game has', async () => {
    const { storage, open } = newProfile();
    const tab = await open();
    await tab.give({ board: boardOfPlays(across(7, 7, 'VUH')), rack: 'BCDIINY' });
    await tab.give({ board: boardOfPlays(across(7, 6, 'ZUH')), rack: 'BCDIINY' });
    await tab.give({ board: boardOfPlays(across(7, 7, 'ZUH'), down(8, 7, 'OOK')), rack: 'AEIGNRT' });
    await tab.give({ board: boardOfPlays(across(7, 7, 'ZUH'), down(8, 7, 'OOKS')), rack: 'AEIGNRT' });
    expect(tab.state.preferences.choices.wwf.learned).toContain('ZOOK');
    await storage.forgetGame(tab.game.id);
    await tab.settle();
    expect(tab.state.preferences.choices.wwf.learned).toEqual(['VUH', 'ZUH']);
  });

  test('takes the empty board on screen, but not the game that is then typed on it', async () => {
    const { storage, open } = newProfile();
    const tab = await open();
    await tab.give(ZUH);
    const { id } = tab.game;
    await tab.give(EMPTY, 'typed');
    await storage.forgetGame(id);
    await tab.settle();
    await tab.send({ type: 'playPinned', action: { kind: 'pass' } });
    expect(await storedBoards(tab)).toEqual([]);
    await type(tab, PLAYS[0]);
    expect(await storedBoards(tab)).toEqual([boardAfter(1)]);
  });

  test('is stored again when the player gives its board once more', async () => {
    const { storage, open } = newProfile();
    const tab = await open();
    await tab.give(HOUSE);
    await storage.forgetGame(tab.game.id);
    await tab.settle();
    await tab.give(HOUSE);
    expect(await storedBoards(tab)).toEqual([HOUSE.board]);
  });
});

test('a listed game opens with its doubts and corrections, and goes on', async () => {
  const { storage, open } = newProfile();
  const page = await RunningTab.open({ storage });
  await page.show({
    ...HOUSE,
    board: withTiles(HOUSE.board, across(7, 8, 'Q')),
    scores: [30, 40],
    unsure: [{ row: 0, col: 0 }],
  });
  await type(page, across(7, 8, 'O'));
  const tab = await open();
  await tab.give(MIDGAME);
  await tab.send({ type: 'gameResumed', gameId: page.game.id });
  expect(tab.situation).toEqual({ ...page.situation, reader: 'remembered', isStandIn: true });
  await tab.give(DOG);
  expect(tab.situation).toMatchObject({ gameId: page.game.id, standing: { scores: [36, 40] } });
});

test('Undo takes back one correction at a time, latest first, and after a reload too', async () => {
  const { open } = newProfile();
  const tab = await open();
  await tab.give(HOUSE);
  const readings = [];
  const square = (col, letter) => ({ type: 'squareCorrected', square: { row: 7, col }, change: { letter } });
  const rack = (tiles) => ({ type: 'rackCorrected', tiles });
  for (const event of [square(8, 'A'), square(12, 'S'), rack('ANIOGLM'), square(8, 'I'), rack('ABIOGLM')]) {
    readings.push(tab.situation.reading);
    await tab.send(event);
  }
  const undo = async (own) => {
    await own.send({ type: 'correctionUndone' });
    expect(own.situation.reading).toEqual(readings.pop());
  };
  for (let count = 0; count < 3; count++) await undo(tab);
  const reloaded = await open(tab.memory);
  for (let count = 0; count < 2; count++) await undo(reloaded);
  expect([reloaded.situation.hasCorrections, reloaded.game.board]).toEqual([false, HOUSE.board]);
});

describe('an imported game', () => {
  const LINES = [
    '>a: HOUSEAB 8H HOUSE +16 16',
    '>b: ATEDXYZ H8 .ATED +16 16',
    '>a: ABARNIO L8 .ARN +5 21',
    '>b: OGXYZEE 12H .OG +6 22',
  ];
  const recordTo = (count, me = 0) => {
    const result = readGcg(
      new TextEncoder().encode(['#player1 a A', '#player2 b B', ...LINES.slice(0, count)].join('\n')),
      me,
    );
    expect(result.problem).toBeUndefined();
    return result.record;
  };
  const importInto = (tab, record) => tab.send({ type: 'gameImported', record, opensReview: false });

  test.each([
    ['the same file', [3, 3], 3],
    ['a file of one word', [1, 1], 1],
    ['a later file', [2, 4], 4],
    ['an earlier file', [4, 2], 4],
  ])('is listed once after %s, in another tab too', async (_, counts, longest) => {
    const { open } = newProfile();
    for (const count of counts) await importInto(await open(), recordTo(count));
    expect((await (await open()).storedGames()).map(recordOf)).toEqual([recordTo(longest)]);
  });

  test('changes sides when it is imported for the other player', async () => {
    const tab = await newProfile().open();
    for (const me of [0, 1]) await importInto(tab, recordTo(3, me));
    expect(listedGamesOf(tab.state).map(({ standing }) => standing)).toMatchObject([{ scores: [16, 21], turn: 'me' }]);
  });

  test('that was followed here already joins that game, and fills its gap', async () => {
    const tab = await newProfile().open();
    await tab.give(HOUSE);
    await importInto(tab, recordTo(3, 1));
    expect((await tab.storedGames()).map((game) => recordOf(game).entries)).toEqual([recordTo(3, 1).entries]);
    expect(tab.game.positions).toMatchObject([{ rack: 'GILMNOR' }]);
  });

  test('goes on from its last board, with its scores and its turns', async () => {
    const tab = await newProfile().open();
    await importInto(tab, recordTo(3, 1));
    await tab.send({ type: 'gameResumed', gameId: listedGamesOf(tab.state)[0].id });
    await tab.send({ type: 'rackCorrected', tiles: HOUSE.rack });
    expect(tab.situation.position).toMatchObject({ board: HOUSE.board, scores: [16, 21] });
    await tab.give(DOG);
    expect(recordOf(tab.game).entries).toMatchObject([
      ...recordTo(3, 1).entries,
      { by: 'me', action: { tiles: PLAYS[3] }, scores: [22, 21] },
    ]);
  });

  test('keeps its turns and name when its rack shows that it continues another game', async () => {
    const tab = await newProfile().open();
    await tab.give({ board: boardAfter(1), rack: 'ATEDXYZ' });
    await importInto(tab, recordTo(3, 1));
    const gameId = listedGamesOf(tab.state)[0].id;
    await tab.send({ type: 'gameResumed', gameId });
    await tab.send({ type: 'gameNamed', gameId, name: 'Mum' });
    await tab.send({ type: 'rackCorrected', tiles: 'OGXYZEE' });
    expect(await tab.storedGames()).toMatchObject([{ name: 'Mum', imported: recordTo(3, 1) }]);
  });

  test('that takes the game on screen further is shown, and keeps the corrections', async () => {
    const tab = await newProfile().open();
    await tab.give(EMPTY, 'typed');
    await type(tab, PLAYS.slice(0, 2).flat());
    const { corrections } = tab.game;
    await importInto(tab, recordTo(3));
    expect([tab.situation.reading.board, tab.game.corrections]).toEqual([HOUSE.board, corrections]);
    await type(tab, PLAYS[3]);
    expect(await storedBoards(tab)).toEqual([DOG.board]);
  });

  test('that was exported here with no rack leaves the game its doubts and typed scores', async () => {
    const tab = await newProfile().open();
    await tab.give({ ...HOUSE, rack: null, unsure: [{ row: 7, col: 7 }] });
    await tab.send({ type: 'scoresTyped', scores: [1, 2] });
    const { positions, unsure } = tab.game;
    await importInto(tab, readGcg(Buffer.from(writeGcg(recordOf(tab.game)))).record);
    expect(await tab.storedGames()).toMatchObject([{ positions, unsure }]);
  });

  test.each([false, true])('keeps its scores and its end (%s) when its last board is given', async (isOver) => {
    const tab = await newProfile().open();
    await importInto(tab, { ...recordTo(3, 1), isOver, finalScores: isOver ? [16, 21] : null });
    await tab.give(HOUSE, 'typed');
    expect(await tab.storedGames()).toMatchObject([{ summary: { scores: [16, 21], isOver } }]);
  });

  test('is found by a later screenshot, and keeps its turns', async () => {
    const { open } = newProfile();
    await importInto(await open(), recordTo(2));
    const tab = await open();
    await tab.give(DOG);
    expect(recordOf(tab.game).entries).toMatchObject([...recordTo(2).entries, { kind: 'gap' }]);
    expect(await storedBoards(tab)).toEqual([DOG.board]);
  });
});
