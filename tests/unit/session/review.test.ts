import { describe, expect, test } from 'vitest';
import { readGcg } from '@/game/gcg/read-gcg';
import { writeGcg } from '@/game/gcg/write-gcg';
import { recordOf } from '@/session/games/record';
import { gameById } from '@/session/memory';
import { chancesOf, turningPointOf } from '@/session/review/chances';
import { nextPuzzle, puzzlesOf } from '@/session/review/puzzles';
import { reviewOf } from '@/session/review/review';
import { lossOfEntry, summaryOfPlayer } from '@/session/review/summary';
import { RunningTab } from '@/tests/support/running-tab';
import { sum } from '@/utils/statistics';

const recordOfText = (text) => readGcg(new TextEncoder().encode(text), 0).record;
/** The first player misses all seven tiles, and then a good place for the Z. */
const FIRST = recordOfText('>a: AEIORST 8H SOT +3 3\n>b: S 8H ...S +4 4\n>a: AEIRZLG H7 A. +2 5\n');
const SECOND = recordOfText('>a: ACEHNUZ 8G AN +3 3\n>b: D 8G ..D +5 5\n');

async function tabWith(records, options) {
  const tab = await RunningTab.open({ view: 'games', ...options });
  for (const record of records) await tab.send({ type: 'gameImported', record, opensReview: false });
  return tab;
}

test('the game turns at the largest swing towards whoever is ahead in the end, and never at a turn that only shows my rack', () => {
  const turningOf = (chances, isReviewed) => {
    const entries = chances.map((_, index) => ({
      index,
      entry: { kind: 'turn', by: index % 2 === 0 ? 'me' : 'opponent' },
      review: isReviewed(index),
    }));
    return turningPointOf(entries, chances);
  };
  expect(turningOf([0.5, 0.9, undefined, 0.7, 0.45, 0.4, 0.2, 0], () => true)).toEqual({
    index: 4,
    before: 0.7,
    after: 0.45,
  });
  expect(turningOf([0.55, 0.65, 0.75, 0.85], () => true)).toBeUndefined();
  expect(turningOf([0.4, 0.8, 0.75, 0.85], (index) => index % 2 === 0)).toEqual({ index: 2, before: 0.4, after: 0.75 });
});

test('a file’s game is held against every word, checked once, and summed up by kind', async () => {
  const tab = await tabWith([], { settings: { help: 'good' } });
  await tab.send({ type: 'gameImported', record: FIRST, opensReview: true });
  const review = reviewOf(tab.state);
  const checked = expect.objectContaining({ ranking: 'equity', isChecked: true });
  expect(review.entries.map(({ rating }) => rating)).toEqual([checked, null, checked]);
  const { loss, byKind, drawCount } = summaryOfPlayer(review.entries, 'me');
  expect([loss, sum(byKind.map((kind) => kind.loss)), drawCount]).toEqual([
    sum(review.entries.map(lossOfEntry)),
    loss,
    2,
  ]);
  expect(chancesOf(review).map((chance) => chance > 0.2 && chance < 0.8)).toEqual([true, true, true]);

  const exported = recordOfText(writeGcg(recordOf(gameById(tab.state, review.gameId))));
  const other = await tabWith([]);
  await other.send({ type: 'gameImported', record: exported, opensReview: true });
  expect(reviewOf(other.state).entries.map(({ rating }) => rating)).toEqual(review.entries.map(({ rating }) => rating));
});

describe('puzzles', () => {
  const MINUTE = 60_000;
  const lossesOf = (tab) => puzzlesOf(tab.state).waiting.map(({ rating }) => rating.loss);

  test('come from every stored game, the costliest first, and a missed one comes back', async () => {
    const { storage } = await tabWith([FIRST, SECOND]);
    const tab = await tabWith([], { storage });
    await tab.send({ type: 'puzzlesOpened' });
    expect(puzzlesOf(tab.state)).toMatchObject({ gamesDone: 2, waiting: { length: 3 } });
    const next = (now = 0) => nextPuzzle(puzzlesOf(tab.state).waiting, now);
    const finish = ({ gameId, key }, isSolved) => tab.send({ type: 'puzzleTried', gameId, key, isSolved });
    const missed = next();
    const record = recordOf(gameById(tab.state, missed.gameId));
    expect(missed.rating.loss).toBe(Math.max(...lossesOf(tab)));

    await finish(missed, false);
    expect([next().key === missed.key, next(60 * MINUTE).key]).toEqual([false, missed.key]);
    await finish(next(), true);
    await finish(next(), true);
    expect(recordOf(gameById(tab.state, missed.gameId))).toEqual(record);

    const later = await tabWith([], { storage });
    await later.send({ type: 'puzzlesOpened' });
    expect([puzzlesOf(later.state).waiting.map(({ key }) => key), later.count('review')]).toEqual([[missed.key], 0]);
  });

  test('leave out an unfinished game for a player who gets hints', async () => {
    const tab = await tabWith([FIRST], { settings: { help: 'nudge' } });
    await tab.send({ type: 'puzzlesOpened' });
    expect(lossesOf(tab)).toEqual([]);
  });
});
