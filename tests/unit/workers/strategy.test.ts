import { expect, test } from 'vitest';
import { ALL_RULES } from '@/game/rule-sets';
import { WORDFEUD } from '@/game/rule-sets/wordfeud';
import { WWF, WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { sampleBoards } from '@/scripts/train-strategy/board-samples';
import { firstWeights } from '@/scripts/train-strategy/first-weights';
import { fitOutlook } from '@/scripts/train-strategy/fit-outlook';
import { fitRacks } from '@/scripts/train-strategy/fit-racks';
import { explainedShare, fitThreats } from '@/scripts/train-strategy/fit-threats';
import { layoutOn } from '@/scripts/train-strategy/layouts';
import { LeastSquares } from '@/scripts/train-strategy/least-squares';
import { newGame } from '@/scripts/train-strategy/new-game';
import { samplePlays } from '@/scripts/train-strategy/play-samples';
import { standard } from '@/tests/support/positions';
import { seededRandom } from '@/utils/random';
import { Grid } from '@/workers/search/grid';
import { Rack, toTiles } from '@/workers/search/rack';
import { BoardDanger } from '@/workers/strategy/board-danger';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import { KeptValues } from '@/workers/strategy/kept-values';
import { OUTLOOK_TERM_COUNT, PARTS, stageOf, TILES_LAID } from '@/workers/strategy/outlook-terms';
import { RACK_TERM_COUNT, STAGE_BAGS } from '@/workers/strategy/rack-terms';
import { THREAT_TERM_COUNT } from '@/workers/strategy/threat-terms';
import { UnseenCounts } from '@/workers/strategy/unseen-counts';
import { FITTED_WEIGHTS } from '@/workers/strategy/weights';

const drawsOf = (tiles, count) =>
  count === 0
    ? [[]]
    : tiles.flatMap((tile, index) => drawsOf(tiles.slice(index + 1), count - 1).map((rest) => [tile, ...rest]));

const trainingOf = (rules, weights, seed) => ({ rules, weights, lexicon: standard, random: seededRandom(seed) });

test.each(ALL_RULES)('the fitted weights of $name have a figure for every term', ({ id, boards }) => {
  const { threats, outlook, racks } = FITTED_WEIGHTS[id];
  expect(threats).toHaveLength(THREAT_TERM_COUNT);
  expect(outlook).toHaveLength(OUTLOOK_TERM_COUNT);
  for (const { size } of boards) {
    expect(racks[size].stages.map((stage) => stage.length)).toEqual(STAGE_BAGS.map(() => RACK_TERM_COUNT));
  }
});

test.each(['AEEINOQRT', 'AEEINOQRTTUV?'])('a kept value is the mean over every draw from %s', (unseen) => {
  const [values, rack, unseenTiles] = [
    new KeptValues(FITTED_WEIGHTS.wwf.racks[15]),
    new Rack().set(WWF, toTiles('?EIISVZ')),
    toTiles(unseen),
  ];
  values.prepare(rack, new UnseenCounts().set(WWF, unseenTiles));
  for (let kept = 0; kept < rack.all; kept += 3) {
    const tiles = rack.tilesOf(kept);
    const drawn = Math.min(7 - tiles.length, unseenTiles.length - 7);
    const racks = drawsOf(unseenTiles, drawn).map((draw) =>
      values.ofDrawnRack([...tiles, ...draw], unseenTiles.length - 7 - drawn),
    );
    expect(values.afterPlay[kept]).toBeCloseTo(racks.reduce((sum, value) => sum + value) / racks.length);
  }
});

test.each(ALL_RULES.flatMap((rules) => rules.boards.map((board) => ({ rules, ...board }))))(
  'kept values know good tiles from bad in $rules.name, on $size rows',
  ({ rules, size, layouts }) => {
    const { bag, otherTiles } = newGame(layouts[0], standard.playable, seededRandom(1), rules);
    const values = new KeptValues(FITTED_WEIGHTS[rules.id].racks[size]);
    const worth = (kept) => {
      const rack = new Rack().set(rules, toTiles(kept.padEnd(7, 'T')));
      values.prepare(rack, new UnseenCounts().set(rules, bag, otherTiles));
      return values.afterPlay[(1 << kept.length) - 1];
    };
    const figures = ['?S', '?', 'ERS', '', 'II', 'IIUU'].map(worth);
    expect(figures).toEqual([...figures].sort((a, b) => b - a));
  },
);

test('the danger after a move, from the lanes that it changed, is that of the whole new board', () => {
  const random = seededRandom(2);
  const [player, whole] = [new EquityPlayer(FITTED_WEIGHTS, 5), new BoardDanger(FITTED_WEIGHTS.wwf.threats)];
  const game = newGame(WWF_LAYOUTS.classic, standard.playable, random);
  while (game.bag.length > 0) {
    player.choose(game);
    whole.setUnseen(player.evaluator.unseen, 15);
    for (const move of player.shortlist) {
      const expected = whole.measure(new Grid().copy(game.grid).play(player.moves, move));
      expect(player.evaluator.danger.after(player.moves, move)).toBeCloseTo(expected);
    }
    player.act(game, random);
  }
});

test('least squares finds the weights behind its observations', () => {
  const [random, fit] = [seededRandom(3), new LeastSquares(3, 0.001)];
  for (let count = 0; count < 200; count++) {
    const amounts = [random(), random(), 1];
    fit.add({ indexes: [0, 1, 2], amounts }, 5 * amounts[0] - 3 * amounts[1] + 2);
  }
  expect([...fit.solve()]).toEqual([5, -3, 2].map((weight) => expect.closeTo(weight, 1)));
});

test('training is repeatable from its seed, and improves on the first guess', () => {
  const [graph, start] = [standard.playable, firstWeights(WWF)];
  const racks = fitRacks(trainingOf(WWF, { wwf: start }, 4), WWF.boards[1], 60);
  expect(fitRacks(trainingOf(WWF, { wwf: start }, 4), WWF.boards[1], 60)).toEqual(racks);
  expect(racks).not.toEqual(start.racks[11]);

  const samples = sampleBoards(trainingOf(WWF, { wwf: start }, 5), 4);
  const threats = fitThreats(start.threats, samples, 0.02, graph, seededRandom(6));
  expect(explainedShare(threats, samples, graph)).toBeGreaterThan(explainedShare(start.threats, samples, graph));
});

test('a game with random layouts is trained on those, which keep its premiums, and on its standard one', () => {
  const [random, [board]] = [seededRandom(8), WORDFEUD.boards];
  const squaresOf = (layout) => [...layout.join('')].sort();
  const layouts = Array.from({ length: 12 }, () => layoutOn(WORDFEUD, board, random));
  expect(layouts).toContain(board.layouts[0]);
  expect(new Set(layouts.map(String)).size).toBeGreaterThan(3);
  for (const layout of layouts) expect([squaresOf(layout), layout[7][7]]).toEqual([squaresOf(board.layouts[0]), '.']);
});

test('the outlook learns what look-ahead finds beyond equity', () => {
  const samples = samplePlays(trainingOf(WWF, FITTED_WEIGHTS, 7), 1);
  const fitWith = (bonus) => {
    const skewed = samples.map((one) => ({
      ...one,
      gains: one.gains.map((gain, play) => gain + bonus * one.plays[play].tiles.length),
    }));
    return fitOutlook(FITTED_WEIGHTS, skewed, standard.playable)[PARTS.at(stageOf(60), TILES_LAID)];
  };
  expect(fitWith(10)).toBeGreaterThan(fitWith(0));
});
