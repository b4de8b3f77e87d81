import { describe, expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { toPosition } from '@/game/position';
import { ALL_RULES } from '@/game/rule-sets';
import { chanceFrom, winChance } from '@/game/win-chance';
import { newGame } from '@/scripts/train-strategy/new-game';
import { localEngine } from '@/tests/support/local-engine';
import { playedPositions, positionWith, standard } from '@/tests/support/positions';
import { across } from '@/tests/support/test-session';
import { seededRandom } from '@/utils/random';
import { mean, range } from '@/utils/statistics';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import { FITTED_WEIGHTS } from '@/workers/strategy/weights';

const advise = (engine, position) => engine.advise({ position, ranking: 'equity', limit: 5 });

describe.each(ALL_RULES)('in $name', (rules) => {
  test('the chance of winning is borne out by games that training has not seen', () => {
    const random = seededRandom(991);
    const player = new EquityPlayer(FITTED_WEIGHTS);
    const claims = range(400).flatMap(() => {
      const game = newGame(rules.boards[0].layouts[0], standard.playable, random, rules);
      const own = [];
      while (!game.isOver) {
        const [sign, hasBag] = [game.mover === 0 ? 1 : -1, game.bag.length > 0];
        player.choose(game);
        player.act(game, random);
        if (!hasBag) continue;
        const { evaluator, keptValue } = player;
        evaluator.prepareBoard(game.grid);
        const footing = { bag: game.bag.length, keptValue, openness: evaluator.danger.openness, blanks: game.blanks };
        const { gain, deviation } = evaluator.prospects.of(footing);
        own.push({ sign, chance: winChance(sign * game.spread + gain, deviation) });
      }
      return own.map(({ sign, chance }) => ({ chance, won: winChance(sign * game.spread, 0) }));
    });
    // So few games can tell only a gross fault. Each band's own luck is about 2.5 points.
    for (const least of [0.5, 0.7, 0.9]) {
      const band = claims.filter(({ chance }) => chance >= least && chance < least + 0.2);
      expect(Math.abs(mean(band.map(({ chance, won }) => chance - won)))).toBeLessThan(0.06);
    }
  });

  test('a game grows surer as the bag empties, and the turn is worth having', async () => {
    const engine = localEngine(standard);
    const game = playedPositions(3, 15, false, rules);
    const [early, middle] = [await advise(engine, game[2]), await advise(engine, game[14])];
    expect(early.suggestions[0].prospect.deviation).toBeGreaterThan(middle.suggestions[0].prospect.deviation);
    expect(early.suggestions[0].prospect.gain).toBeGreaterThan(early.waitingProspect.gain);
  });
});

test('a rack with both blanks has a better chance than a poor one', async () => {
  const engine = localEngine(standard);
  const board = withTiles(emptyBoard(15), across(7, 7, 'CAT'));
  const [good, poor] = await Promise.all(
    ['??AERST', 'IIUUVVW'].map((rack) => advise(engine, toPosition({ board, rack }))),
  );
  expect(chanceFrom([0, 10], good.waitingProspect)).toBeGreaterThan(0.6);
  expect(chanceFrom([0, 10], poor.waitingProspect)).toBeLessThan(0.4);
});

test('a play that goes out leaves nothing to chance', async () => {
  const [last] = playedPositions(4, 11).slice(-1);
  const { suggestions, waitingProspect } = await advise(localEngine(standard), last);
  expect(suggestions[0].prospect).toEqual({ gain: suggestions[0].equity, deviation: 0 });
  expect(waitingProspect).toBeUndefined();
});

test('a pass that ends a lost game has no chance', async () => {
  const position = { ...positionWith({ 7: '.......QI' }, 'V'), scores: [10, 11] };
  const query = { position, ranking: 'equity', limit: 1, scorelessTurns: 2 };
  const engine = localEngine(standard);
  const [{ action, prospect }] = (await engine.advise(query)).suggestions;
  const { ratedMoves } = await engine.lookAhead({ ...query, ms: 0 });
  expect(ratedMoves.map(({ value }) => Number.isFinite(value))).toEqual([true, true]);
  expect([action.kind === 'play', chanceFrom(position.scores, prospect)]).toEqual([false, 0]);
});
