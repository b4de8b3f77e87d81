import { expect, test } from 'vitest';
import { SAMPLE_READING } from '@/game/sample-board';
import { describePictures, inOrderOfPlay } from '@/session/several-pictures';
import { listedGamesOf } from '@/session/stored-games';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import { RunningTab } from '@/tests/support/running-tab';
import { readingOf } from '@/tests/support/test-session';

const named = (name, board, rest = {}) => ({ name, reading: readingOf({ board, rack: 'AEINRST', ...rest }) });
const IN_DOUBT = { rulesChoices: ['wwf', 'wordfeud'] };

test('pictures are given in the order of play, and those of an unknown game last', () => {
  const pictures = [
    named('doubt', boardWith('AT'), IN_DOUBT),
    named('late', MIDGAME.board),
    named('early', boardWith('CAT')),
  ];
  const given = inOrderOfPlay(pictures);
  expect(given.map(({ name }) => name)).toEqual(['early', 'late', 'doubt']);
  expect(describePictures(given, [])).toEqual({ text: 'Read 3 pictures.', isWhole: true });
});

test('a picture that nobody was asked about is named, like one that was refused', () => {
  const given = ['a.png', 'b.png'].map((name) => named(name, boardWith('AT'), IN_DOUBT));
  expect(describePictures(given, [{ name: 'c.png', reason: 'The file is empty.' }])).toEqual({
    text: 'Read 1 of 3 pictures.\nCould not read c.png. The file is empty.\nCould not tell the game in a.png. Pick it by itself.',
    isWhole: false,
  });
});

test('the sample gets suggestions, and is neither stored nor listed, even once corrected', async () => {
  const tab = await RunningTab.open();
  await tab.send({ type: 'boardGiven', source: { reader: 'sample', reading: SAMPLE_READING } });
  await tab.send({ type: 'rackCorrected', tiles: 'AEINRST' });
  expect(tab.plays.list.rows.length).toBeGreaterThan(0);
  expect([listedGamesOf(tab.state), (await tab.storage.listGames()).summaries]).toEqual([[], []]);

  await tab.send({ type: 'boardGiven', source: { reader: 'picture', reading: SAMPLE_READING } });
  expect((await tab.storage.listGames()).summaries).toHaveLength(1);
  expect(tab.situation.reading.rack).toBe(SAMPLE_READING.rack);
});

test('a board that is typed over the sample is kept', async () => {
  const tab = await RunningTab.open();
  await tab.send({ type: 'boardGiven', source: { reader: 'sample', reading: SAMPLE_READING } });
  await tab.send({ type: 'boardGiven', source: { reader: 'typed', reading: { ...SAMPLE_READING, rack: 'AEINRST' } } });
  expect((await tab.storage.listGames()).summaries).toHaveLength(1);
});
