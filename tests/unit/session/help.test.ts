import { describe, expect, test } from 'vitest';
import { withTiles } from '@/game/board';
import { settingsOf } from '@/session/help';
import { ratingOf } from '@/session/ratings';
import { MIDGAME } from '@/tests/support/boards';
import { RunningTab } from '@/tests/support/running-tab';
import { across, boardOfPlays, down } from '@/tests/support/test-session';

const wordsIn = ({ plays }) => plays.list.rows.map(({ play }) => play.words[0].word);

/** Shows the position after one of the rows has been played. */
function play(tab, { suggestion: { action } }) {
  const left = [...MIDGAME.rack];
  for (const { letter } of action.tiles) left.splice(left.indexOf(letter), 1, 'I');
  return tab.show({ board: withTiles(MIDGAME.board, action.tiles), rack: left.join(''), turn: 'opponent' });
}

describe('a good word', () => {
  test('is one of three different everyday words, from one search and with no look-ahead', async () => {
    const tab = await RunningTab.open({ settings: { help: 'good', lookAhead: true } });
    await tab.show(MIDGAME);
    expect(new Set(wordsIn(tab)).size).toBe(3);
    expect(tab.plays.list.rows.flatMap(({ suggestion }) => suggestion.rareWords)).toEqual([]);
    expect(tab.requests.map(({ name }) => name)).toEqual(['advise']);
  });

  test('gives way to the full list for one turn', async () => {
    const tab = await RunningTab.open({ settings: { help: 'good' } });
    await tab.show(MIDGAME);
    const release = tab.holdUp('advise');
    await tab.send({ type: 'fullListShown', isShown: true });
    expect(tab.plays.list).toBeUndefined();
    await release();
    expect(tab.plays.list.rows).toHaveLength(10);
    await tab.show({ ...MIDGAME, rack: 'BCDIINO' });
    expect([settingsOf(tab.state).help, wordsIn(tab).length]).toEqual(['good', 3]);
  });

  test('is not marked unasked, and is no miss when it is', async () => {
    for (const marksMoves of [false, true]) {
      const tab = await RunningTab.open({ settings: { help: 'good', marksMoves } });
      await tab.show({ ...MIDGAME, turn: 'me' });
      await play(tab, tab.plays.list.rows[2]);
      const rating = ratingOf(tab.state, tab.game, tab.situation.lastMove);
      expect(rating && [rating.ranking, rating.loss]).toEqual(marksMoves ? ['everyday', 0] : undefined);
    }
  });
});

test('a game that is kept close asks for its scores, follows them, and is remembered so, unlike the others', async () => {
  const tab = await RunningTab.open();
  await tab.show(MIDGAME);
  await tab.send({ type: 'keptClose', isOn: true });
  expect(tab.plays).toMatchObject({ needsScores: true, list: undefined, awaitsRequest: false });
  const firstScoreAt = async (scores) => {
    await tab.send({ type: 'scoresTyped', scores });
    return tab.plays.list.rows[0].play.score;
  };
  expect(await firstScoreAt([150, 50])).toBeLessThan((await firstScoreAt([50, 150])) / 2);
  await tab.show({ board: boardOfPlays(across(7, 7, 'CAT')), rack: 'AEINRST' });
  expect(tab.plays.ranking).toBe('equity');
  const later = await RunningTab.open({ storage: tab.storage });
  await later.show(MIDGAME);
  expect([later.plays.ranking, wordsIn(later)[0]]).toEqual(['close', expect.any(String)]);
});

describe.each(['good', 'best'])('with the help "%s"', (help) => {
  test.each([
    [{ tile: 'U' }],
    [{ length: 2 }],
    [{ length: 7 }],
    [{ text: 'SU' }],
    [{ leastScore: 40 }],
    [{ tripleWord: true }],
  ])('a play that meets the goal %o is offered and says so', async (goal) => {
    const tab = await RunningTab.open({ settings: { help, goal, suggestionCount: 3 } });
    await tab.show(MIDGAME);
    const { rows } = tab.plays.list;
    expect(rows.some(({ meetsGoal }) => meetsGoal)).toBe(true);
    expect(rows).toHaveLength(3);
  });

  test('a goal that no play meets changes nothing', async () => {
    const tabs = await Promise.all([null, { tile: 'Q' }].map((goal) => RunningTab.open({ settings: { help, goal } })));
    for (const tab of tabs) await tab.show(MIDGAME);
    expect(tabs[1].plays.list.rows).toEqual(tabs[0].plays.list.rows);
  });
});

test('an opening’s rows hold different words, with their other places folded in', async () => {
  const tab = await RunningTab.open();
  await tab.show({ board: boardOfPlays(), rack: 'AEGLOTV' });
  const { rows } = tab.plays.list;
  expect(rows).toHaveLength(10);
  expect(new Set(wordsIn(tab)).size).toBeGreaterThanOrEqual(7);
  expect(rows[0].folded.map(({ play }) => play.words[0].word)).toContain(wordsIn(tab)[0]);
});

test('the opponent’s word is known until the player has answered it', async () => {
  const tab = await RunningTab.open();
  const plays = [across(7, 7, 'HOUSE'), down(8, 7, 'ATED'), down(8, 11, 'ARN')];
  await tab.show({ board: boardOfPlays(plays[0]), rack: 'RNIOGLA', turn: 'opponent' });
  await tab.show({ board: boardOfPlays(plays[0], plays[1]), rack: 'RNIOGLA', turn: 'me' });
  expect(tab.situation.theirWord).toBe('HATED');
  await tab.show({ board: boardOfPlays(...plays), rack: 'IOGLBCM', turn: 'opponent' });
  expect(tab.situation.theirWord).toBeUndefined();
});

test('look-ahead is told of the opponent’s last turn, and of none that was not seen', async () => {
  const tab = await RunningTab.open({ settings: { help: 'best', lookAhead: true } });
  const theirTurn = () => tab.requests.findLast(({ name }) => name === 'lookAhead').parameters[0].query.theirTurn;
  const plays = [across(7, 7, 'HOUSE'), down(8, 7, 'ATED'), down(8, 11, 'ARN')];
  await tab.show({ board: boardOfPlays(plays[0], plays[1]), rack: 'RNIOGLA', turn: 'me' });
  expect(theirTurn()).toBeUndefined();
  await tab.show({ board: boardOfPlays(...plays), rack: 'IOGLBCM', turn: 'opponent' });
  await tab.show({ board: boardOfPlays(...plays), rack: 'IOGLBCM', turn: 'me' });
  expect(theirTurn()).toEqual({ kind: 'swap' });

  const other = await RunningTab.open({ settings: { help: 'best', lookAhead: true } });
  await other.show({ board: boardOfPlays(plays[0]), rack: 'RNIOGLA', turn: 'opponent' });
  await other.show({ board: boardOfPlays(plays[0], plays[1]), rack: 'RNIOGLA', turn: 'me' });
  expect(other.requests.findLast(({ name }) => name === 'lookAhead').parameters[0].query.theirTurn).toEqual({
    kind: 'play',
    tiles: plays[1],
  });
});
