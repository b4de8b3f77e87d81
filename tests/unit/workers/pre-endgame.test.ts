import { describe, expect, test } from 'vitest';
import { withTiles } from '@/game/board';
import { formatAction, parseAction, tilesKept } from '@/game/move';
import { toPosition } from '@/game/position';
import { ALL_RULES, rulesOf } from '@/game/rule-sets';
import { bagSize, unseenTiles } from '@/game/unseen';
import { hurriedHandle, localEngine, localHandle } from '@/tests/support/local-engine';
import { playsOf, positionValue } from '@/tests/support/minimax';
import { lexiconOf, quickGame, readFixture, someWords, standard } from '@/tests/support/positions';
import { sum } from '@/utils/statistics';
import { drawsOf } from '@/workers/pre-endgame/draws';
import { Shard } from '@/workers/shard';

const PLENTY_OF_TIME = 100_000;
/** So few words that plain minimax can finish with seven tiles on a rack. */
const fewWords = lexiconOf(someWords.filter((word, index) => word.length > 2 && index % 30 === 0));

function withBag(size, seed, rules = rulesOf({})) {
  const position = quickGame(rules, seed).find((one) => bagSize(one) === size);
  const isSmall = position && !(position.rack + unseenTiles(position)).includes('?');
  return isSmall && playsOf(position, fewWords).length > 1 ? position : withBag(size, seed + 100, rules);
}

/** The gain from a play after each unseen tile in turn is taken to be the one in the bag. */
function gainsOf(position, play) {
  const unseen = unseenTiles(position);
  const board = withTiles(position.board, play.tiles);
  return [...unseen].map(
    (tile) =>
      play.score -
      positionValue(
        { ...position, board, rack: unseen.replace(tile, '') },
        tilesKept(position.rack, play) + tile,
        fewWords,
      ),
  );
}

describe('with one tile in the bag', () => {
  test.each(ALL_RULES)(
    'every play in $name has the mean value that plain minimax gives it, and the best stands first',
    async (rules) => {
      const engines = [localEngine(fewWords, hurriedHandle, { coreCount: 2 }), localEngine(fewWords)];
      for (let seed = 0; seed < 3; seed++) {
        const [position, engine] = [withBag(1, seed, rules), engines[seed % 2]];
        const plays = playsOf(position, fewWords);
        const means = new Map(plays.map((play) => [formatAction(play), sum(gainsOf(position, play)) / 8]));
        for (const action of plays.slice(0, 2)) {
          const rating = await engine.rate({ position, action, ranking: 'equity', ms: PLENTY_OF_TIME });
          expect(rating).toMatchObject({
            value: expect.closeTo(means.get(formatAction(action)), 1),
            isMeanProved: true,
          });
        }
        const { method, ratedMoves } = await engine.lookAhead({ position, ms: PLENTY_OF_TIME });
        expect(method).toBe('pre-endgame');
        expect(ratedMoves[0].value).toBeGreaterThanOrEqual(Math.max(...means.values()));
        for (const { action, value } of ratedMoves.filter(({ exact }) => exact))
          expect(value).toBeCloseTo(means.get(formatAction(action)));
      }
    },
  );

  test('with the scores, the play that wins the most draws stands first, even with less spread', async () => {
    const engine = localEngine(fewWords);
    const winsWith = (lead, gains) => sum(gains.map((gain) => 1 + Math.sign(lead + gain))) / 16;
    const leads = Array.from({ length: 200 }, (_, index) => index - 100);
    for (let seed = 0; ; seed++) {
      const position = withBag(1, seed);
      const all = playsOf(position, fewWords).map((play) => gainsOf(position, play));
      const [bySpread] = all.toSorted((a, b) => sum(b) - sum(a));
      const mostWins = (lead) => Math.max(...all.map((gains) => winsWith(lead, gains)));
      const lead = leads.find((one) => mostWins(one) >= winsWith(one, bySpread) + 1 / 8);
      if (lead === undefined) continue;
      const query = { position: { ...position, scores: [300 + lead, 300] }, ms: PLENTY_OF_TIME };
      const best = (await engine.lookAhead(query)).ratedMoves.find(({ action }) => action.kind === 'play');
      expect(winsWith(lead, gainsOf(position, best.action))).toBe(mostWins(lead));
      return;
    }
  });

  test('a swap and the pass are valued but never proved, unless they end the game', async () => {
    const [engine, position] = [localEngine(fewWords), withBag(1, 0)];
    const rate = (move, scorelessTurns) =>
      engine.rate({
        position,
        action: parseAction(move).action,
        ranking: 'equity',
        ms: PLENTY_OF_TIME,
        scorelessTurns,
      });
    for (const move of ['pass', `swap ${position.rack[0]}`]) {
      expect((await rate(move, 0)).isMeanProved).toBeUndefined();
      expect(await rate(move, 2)).toMatchObject({ value: 0, isMeanProved: true });
    }
  });

  test('the reference values are proved', async () => {
    for (const { id, board, rack, plays } of readFixture('pre-endgames').slice(1)) {
      const [[move, value]] = Object.entries(plays);
      const position = toPosition({ board, rack });
      const probes = drawsOf(position, false).map((draw) => ({
        ...draw,
        ...parseAction(move),
        effort: 1000,
        guess: 0,
      }));
      const slice = { position, scorelessTurns: 0, searchId: 0, ms: PLENTY_OF_TIME };
      const findings = new Shard().probeDraws(standard, slice, probes);
      expect(sum(findings.map(({ lower }, index) => lower * probes[index].ways)) / 8, id).toBe(value);
    }
  });
});

describe('a Q that cannot be played, with one tile in the bag', () => {
  const position = toPosition(readFixture('pre-endgames')[0]);
  const keepsQ = ({ action }) => tilesKept(position.rack, action).includes('Q');

  test('is swapped, and no turn that keeps it is rated well', async () => {
    const engine = localEngine(standard, localHandle, { coreCount: 1 });
    const { suggestions } = await engine.advise({ position, ranking: 'equity', limit: 10 });
    expect(formatAction(suggestions[0].action)).toBe('swap Q');
    expect(Math.max(...suggestions.filter(keepsQ).map(({ equity }) => equity))).toBeLessThan(0);

    const { ratedMoves } = await engine.lookAhead({ position, ms: PLENTY_OF_TIME });
    expect(formatAction(ratedMoves[0].action)).toBe('swap Q');
    const plays = ratedMoves.filter(({ action }) => action.kind === 'play');
    expect(Math.max(...plays.map(({ value }) => value))).toBeLessThan(-20);
  });

  test('is named, on whichever side it may be', async () => {
    const engine = localEngine(standard);
    const stuckWith = async (rack) =>
      (await engine.advise({ position: toPosition({ ...position, rack }), ranking: 'score', limit: 1 })).stuckTiles;
    expect((await stuckWith(position.rack)).mine).toContain('Q');
    expect((await stuckWith('ACDINOT')).unseen).toContain('Q');
    expect((await stuckWith('ACDINOT')).mine).not.toMatch(/[AINOT]/);
  });
});

test('with two tiles in the bag, every draw counts once, and only a play that empties the bag is proved', async () => {
  const position = withBag(2, 0);
  const { ratedMoves } = await localEngine(fewWords).lookAhead({ position, ms: PLENTY_OF_TIME });
  expect(ratedMoves.some(({ exact }) => exact)).toBe(true);
  expect(ratedMoves[0].draws).toBeDefined();
  for (const { action, draws, value, exact } of ratedMoves.filter((move) => move.draws)) {
    expect(sum(draws.map(({ ways }) => ways))).toBe(36);
    expect(sum(draws.map((draw) => draw.ways * draw.value)) / 36).toBeCloseTo(value);
    expect(exact && !(action.kind === 'play' && action.tiles.length > 1)).toBe(false);
  }
});

test('with a few more, a swap and the pass are among the candidates', async () => {
  const { ratedMoves } = await localEngine(standard).lookAhead({ position: withBag(5, 0), ms: 0 });
  expect(new Set(ratedMoves.map(({ action }) => action.kind))).toEqual(new Set(['play', 'swap', 'pass']));
});
