import { describe, expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { parseSeenTurn } from '@/game/move';
import { toPosition } from '@/game/position';
import { unseenTiles } from '@/game/unseen';
import { localEngine, localHandle } from '@/tests/support/local-engine';
import { standard } from '@/tests/support/positions';
import { across } from '@/tests/support/test-session';
import { seededRandom } from '@/utils/random';
import { range, sum } from '@/utils/statistics';
import { chanceOfHolding, hunchesOf } from '@/workers/inference/hunches';
import { weighTrials } from '@/workers/inference/weigh-trials';
import { Dealer } from '@/workers/look-ahead/dealer';
import { TILE_NAMES, toTiles } from '@/workers/search/rack';
import { Shard } from '@/workers/shard';

const shard = new Shard();
const ANY_TILES = [{ kept: '', share: 1 }];

function afterOpening(word, scores) {
  const tiles = across(7, 7, word);
  return {
    position: toPosition({ board: withTiles(emptyBoard(15), tiles), rack: 'BDFGOOU', scores }),
    theirTurn: { kind: 'play', tiles },
  };
}

function guessesFor({ position, theirTurn }) {
  const task = { position, theirTurn, seed: 1, ms: Number.POSITIVE_INFINITY, most: 600 };
  return weighTrials(position, shard.tryRacks(standard, task));
}

const shareKeeping = (guesses, tile) =>
  sum(guesses.filter(({ kept }) => kept.includes(tile)).map(({ share }) => share));

describe('the tiles that the opponent kept', () => {
  test('are not those that would have made a far better play', () => {
    const guesses = guessesFor(afterOpening('RETAIN'));
    expect(sum(guesses.map(({ share }) => share))).toBeCloseTo(1);
    // With an S, an E or a blank they could have laid all seven tiles.
    for (const tile of 'SE?') expect(shareKeeping(guesses, tile), tile).toBeLessThan(0.01);
    expect(guesses.at(-1).kept).toBe('');
    expect(guesses.at(-1).share).toBeGreaterThan(0);
  });

  test('are good ones after a swap of few tiles', () => {
    const position = toPosition({ board: emptyBoard(15), rack: 'BDFGOOU' });
    const guesses = guessesFor({ position, theirTurn: { kind: 'swap', count: 3 } });
    const unseen = unseenTiles(position);
    expect(guesses.slice(0, -1).every(({ kept }) => kept.length === 4)).toBe(true);
    expect(chanceOfHolding('Q', guesses, unseen)).toBeLessThan(chanceOfHolding('Q', ANY_TILES, unseen));
  });

  test('are trusted less where the opponent scores little', () => {
    const { position } = afterOpening('RETAIN');
    const trials = range(200).map((index) => ({ kept: index < 4 ? 'V' : 'E', equityLoss: index < 4 ? 0 : 40 }));
    const [weak, strong] = [0, 40].map((theirs) => weighTrials({ ...position, scores: [0, theirs] }, trials));
    expect(shareKeeping(weak, 'V')).toBeLessThan(0.1);
    expect(shareKeeping(strong, 'V')).toBeGreaterThan(0.5);
  });

  test('are told as well by many trials as by few', () => {
    const trials = range(6000).map((index) => ({
      kept: `${index % 2 ? 'S' : 'T'}${index}`,
      equityLoss: index % 2 ? 60 : 0,
    }));
    const guesses = weighTrials(afterOpening('AT').position, trials);
    expect(guesses.length).toBeLessThan(600);
    expect(shareKeeping(guesses, 'T')).toBeGreaterThan(0.8);
  });

  test('stay unknown after a turn that no rack explains', () => {
    const trials = [...'AEIS'].map((kept, index) => ({ kept, equityLoss: 60 + 10 * index, scoreLoss: 70 }));
    expect(weighTrials(afterOpening('AT').position, trials).at(-1).share).toBeGreaterThan(0.98);
  });
});

test('a hunch is told only where the turn changes the odds, and is likely', () => {
  const unseen = `SSSSSQ${'E'.repeat(44)}`;
  expect(hunchesOf(ANY_TILES, unseen)).toEqual([]);
  expect(hunchesOf([{ kept: 'EEEEEQ', share: 1 }], unseen)).toEqual([
    { tile: 'Q', isHeld: true, chance: 1 },
    { tile: 'S', isHeld: false, chance: expect.closeTo(39 / 44) },
  ]);
  expect(
    hunchesOf(
      [
        { kept: 'Q', share: 0.4 },
        { kept: '', share: 0.6 },
      ],
      unseen,
    ),
  ).toEqual([]);
});

test('the dealer gives the opponent each guess by its share, and loses no tile', () => {
  const unseen = 'AABCDEEFGHIJKLMNOPQ';
  const guesses = [
    { kept: 'AAQ', share: 0.75 },
    { kept: 'EEJ', share: 0.25 },
  ];
  const dealer = new Dealer(toTiles(unseen), guesses, seededRandom(1));
  const deals = range(40).map(() =>
    dealer
      .next()
      .map((tile) => TILE_NAMES[tile])
      .join(''),
  );
  expect(new Set(deals.map((deal) => [...deal].sort().join('')))).toEqual(new Set([unseen]));
  expect(Math.abs(deals.filter((deal) => deal.endsWith('AAQ')).length - 30)).toBeLessThanOrEqual(1);
  expect(deals.every((deal) => /(AAQ|EEJ)$/.test(deal))).toBe(true);
});

describe('look-ahead', () => {
  async function guessesUsed(query) {
    const tasks = [];
    const spy = new (class extends Shard {
      playOut(lexicon, task) {
        tasks.push(task);
        return super.playOut(lexicon, task);
      }
    })();
    const stop = new AbortController();
    const engine = localEngine(standard, () => localHandle(spy), { coreCount: 1 });
    const options = { signal: stop.signal, onProgress: () => stop.abort(new Error('Seen enough')) };
    await engine.lookAhead({ ...query, ms: 1e9 }, options).catch((error) => expect(error.message).toBe('Seen enough'));
    return tasks[0].guesses;
  }
  const { position, theirTurn } = afterOpening('RETAIN');

  test('deals by what their turn shows', async () => {
    expect((await guessesUsed({ position, theirTurn })).length).toBeGreaterThan(1);
  });

  test.each([
    ['is not on the board', { theirTurn: parseSeenTurn('7,7,C;7,8,A;7,9,T') }],
    ['is off the board', { theirTurn: parseSeenTurn('70,7,R') }],
    ['leaves the board in pieces', { theirTurn: parseSeenTurn('7,8,E') }],
    ['names a square twice', { theirTurn: parseSeenTurn('7,12,N;7,12,N') }],
    ['swaps more than a rack', { theirTurn: parseSeenTurn('swap 9') }],
    ['is a pass', { theirTurn: parseSeenTurn('pass') }],
    ['comes with a reading in doubt', { theirTurn, uncertain: true }],
  ])('infers nothing from a turn that %s', async (_, fields) => {
    expect(await guessesUsed({ position, ...fields })).toEqual([]);
  });
});
