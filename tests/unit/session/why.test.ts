import { expect, test } from 'vitest';
import { emptyBoard } from '@/game/board';
import { parseAction } from '@/game/move';
import { toPosition } from '@/game/position';
import { entriesToReview, NOISE, turnToReview } from '@/game/review';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { roundParts } from '@/session/review/value-parts';
import { textOf, whyOf } from '@/session/review/why';
import { boardWith, HAZE, MIDGAME } from '@/tests/support/boards';
import { engineForPlayouts } from '@/tests/support/local-engine';
import { readFixture, standard } from '@/tests/support/positions';
import { across, down } from '@/tests/support/test-session';
import { seededRandom } from '@/utils/random';
import { mean, sum } from '@/utils/statistics';
import { playedRecord } from '../game/records';

const play = (tiles) => ({ kind: 'play', tiles, score: 0 });
const partsIn = (text) => [...text.matchAll(/\(([+−]\d+)\)/g)].map(([, part]) => Number(part.replace('−', '-')));

/** With `best`, the turn is held against that one, by equity alone. */
async function explain(setup, action, best) {
  const [engine, position] = [engineForPlayouts(standard), toPosition(setup)];
  const query = { position, action, ranking: 'equity', ms: 0 };
  const equityOf = async (one) => (await engine.rate({ ...query, action: one })).value;
  const known = best && {
    ranking: 'equity',
    best,
    loss: (await equityOf(best)) - (await equityOf(action)),
    exact: false,
  };
  return textOf(whyOf(position, await engine.review({ ...query, known })));
}

test('parts are rounded so that they still add up, and none moves by a whole point', () => {
  expect(roundParts({ score: -4, tiles: 10.45, board: 3.4, later: 0.35 }, 10)).toEqual({
    score: -4,
    tiles: 11,
    board: 3,
    later: 0,
  });
  // In floating point, a loss of 5.5 may fall just short of it.
  expect(sum(Object.values(roundParts({ score: 3, tiles: -2.1, board: 2.3, later: 2.299999 }, 6)))).toBe(6);
});

const CAT = { board: boardWith('CAT'), rack: 'AEELRSU' };
const CRUEL = down(8, 7, 'RUEL');

test.each([
  ['All seven tiles could have been played', { ...CAT, rack: 'AEINRST' }, across(7, 10, 'S')],
  ['A triple word was missed. HAZE for 58', MIDGAME, down(8, 13, 'ZE'), HAZE],
  ['A blank was spent cheaply', { ...CAT, rack: 'EIHMOU?' }, down(8, 9, 'HEn'), down(8, 9, 'HEM')],
  ['An S was spent cheaply', CAT, down(8, 7, 'URSE'), CRUEL],
  ['Poor tiles were kept', CAT, down(8, 7, 'URLS'), CRUEL],
  ['A triple word was opened', CAT, down(5, 10, 'UREAL'), CRUEL],
])('%s', async (reason, setup, played, best) => {
  expect(await explain(setup, play(played), best && play(best))).toContain(reason);
});

test('a swap that was called for is named, with the tiles that it keeps', async () => {
  const text = await explain({ board: emptyBoard(15), rack: 'IIIUUVW' }, play(across(7, 7, 'IWI')), {
    kind: 'swap',
    tiles: 'IIIUUVW',
  });
  expect(text).toMatch(
    /^The rack called for a swap\. Swapping IIIUUVW is about \d+ points better: it draws a whole new rack/,
  );
});

test('a rare word is named, with the best everyday play', async () => {
  expect(await explain(MIDGAME, play(down(8, 13, 'ZE')), play(HAZE))).toMatch(
    /needs the rare word PE\. The best everyday play was [A-Z]+ for \d+\.$/,
  );
});

test('an endgame’s loss is proved, and tells how the game goes on', async () => {
  const engine = engineForPlayouts(standard);
  const position = toPosition(readFixture('endgames')[0]);
  const review = await engine.review({ position, action: { kind: 'pass' }, ranking: 'equity', ms: 30_000 });
  expect(review.rating).toMatchObject({ exact: true });
  expect(textOf(whyOf(position, review))).toMatch(
    new RegExp(`is ${review.rating.loss} points better.*The turn made is answered by`),
  );
});

test('in a game of careless turns, each loss is checked and beyond the noise, and its parts add up to it', async () => {
  const [engine, random] = [engineForPlayouts(standard), seededRandom(1)];
  let mistakes = 0;
  for (const { position } of entriesToReview(playedRecord(2, WWF_LAYOUTS.fast))) {
    const moves = await engine.allMoves(position);
    const { action } = parseAction(moves[Math.floor(random() * moves.length)] ?? 'pass');
    const review = await engine.review({ position, action, ranking: 'equity', ms: 100 });
    const { loss, exact, isChecked } = review.rating;
    if (loss === 0) continue;
    mistakes++;
    expect(exact || (isChecked && loss >= NOISE)).toBe(true);
    expect(sum(partsIn(textOf(whyOf(position, review))))).toBe(Math.round(loss));
  }
  expect(mistakes).toBeGreaterThan(5);
});

test('a loss that the playouts do not bear out is none, and one that they have checked stands', async () => {
  const engine = engineForPlayouts(standard);
  const known = { ranking: 'equity', best: play(down(8, 13, 'ZE')), loss: 20, exact: false };
  const query = { position: toPosition(MIDGAME), action: play(HAZE), ranking: 'equity', ms: 30_000 };
  expect((await engine.review({ ...query, known })).rating).toMatchObject({ loss: 0, isChecked: true });
  expect((await engine.review({ ...query, known: { ...known, isChecked: true } })).rating.loss).toBe(20);
});

test('points that are given away count in a game that is already won', async () => {
  const query = {
    position: toPosition({ ...MIDGAME, scores: [600, 100] }),
    action: play(down(8, 13, 'ZE')),
    ranking: 'equity',
    ms: 30_000,
  };
  expect((await engineForPlayouts(standard).review(query)).rating.loss).toBeGreaterThan(25);
});

test('the luck of fair draws comes to nothing, and that of a blank is great', async () => {
  const engine = engineForPlayouts(standard);
  const luckOf = async (turn) => (await engine.review({ ...turn, ranking: 'score', ms: 0 })).luck;
  const turns = [1, 2, 3, 4, 5, 6].flatMap((seed) =>
    entriesToReview(playedRecord(seed)).flatMap((entry) => turnToReview(entry) ?? []),
  );
  const lucks = [];
  for (const turn of turns) lucks.push(await luckOf(turn));
  expect(Math.abs(mean(lucks.filter((luck) => luck !== undefined)))).toBeLessThan(2.5);
  const position = toPosition({ ...MIDGAME, rack: 'AEHRSU?' });
  expect(await luckOf({ position, action: { kind: 'pass' }, keptBefore: 'AEHRSU' })).toBeGreaterThan(15);
});
