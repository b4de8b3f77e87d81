import { expect, test } from 'vitest';
import { ALL_LETTERS } from '@/dict/word-graph';
import { turnProblem } from '@/game/placement';
import { toPosition } from '@/game/position';
import { ALL_RULES, RULES } from '@/game/rule-sets';
import { faceValue } from '@/game/rules';
import { bagSize, tileSetDoubt, unseenTiles } from '@/game/unseen';
import { localEngine, localHandle } from '@/tests/support/local-engine';
import { lexiconOf, playedPositions, positionWithBag, quickGame, someWords, standard } from '@/tests/support/positions';
import { FULL_EFFORT, Negamax, SMALL } from '@/workers/endgame/negamax';
import { UNBOUNDED } from '@/workers/endgame/ply';
import { Grid } from '@/workers/search/grid';
import { toTiles } from '@/workers/search/rack';
import { Shard } from '@/workers/shard';

const fewWords = lexiconOf(someWords);

test('a worker that takes the same board and rack under each rules in turn answers as a new one would', () => {
  const shard = new Shard();
  const game = quickGame(RULES.scrabble, 3);
  const answersOf = (one, position) => {
    const advice = one.advise(fewWords, { position, ranking: 'equity', limit: 3 }, ALL_LETTERS);
    const actions = advice.top.map(({ suggestion }) => suggestion.action);
    const deals = bagSize(position) > 0 && one.playOut(fewWords, { position, actions, seed: 1, ms: 0 });
    return [unseenTiles(position), advice, deals];
  };
  for (const played of [game[4], ...game.slice(-5)]) {
    const positions = ALL_RULES.map(({ id }) => ({ ...played, rules: id }));
    const alone = positions.map((position) => answersOf(new Shard(), position));
    expect(positions.map((position) => answersOf(shard, position))).toEqual(alone);
    expect(new Set(alone.map((answers) => JSON.stringify(answers))).size).toBe(ALL_RULES.length);
  }
});

test('the solver’s tables keep the same board and racks apart under different rules', () => {
  const played = quickGame(RULES.scrabble, 3).at(-1);
  const valueIn = (negamax, rules) => {
    const grid = new Grid().load({ ...played, rules }, fewWords.playable);
    negamax.begin(fewWords, Number.POSITIVE_INFINITY);
    negamax.setRoot({ grid, moverTiles: toTiles('HUB'), otherTiles: toTiles('GLY'), mover: 0, scorelessTurns: 0 });
    return negamax.value(FULL_EFFORT, -UNBOUNDED, UNBOUNDED);
  };
  const [shared, ids] = [new Negamax(SMALL), ['wwf', 'scrabble', 'wordfeud', 'scrabble', 'wwf']];
  const alone = ids.map((id) => valueIn(new Negamax(SMALL), id));
  expect(ids.map((id) => valueIn(shared, id))).toEqual(alone);
  expect(new Set(alone).size).toBeGreaterThan(1);
});

test.each(ALL_RULES)('in $name, a swap is offered and allowed only with enough in the bag', async (rules) => {
  const engine = localEngine(lexiconOf([]), localHandle, { coreCount: 1 });
  for (const bag of [1, 6, 7]) {
    const position = positionWithBag(rules, bag);
    const { suggestions } = await engine.advise({ position, ranking: 'equity', limit: 2 });
    const { ratedMoves } = await engine.lookAhead({ position, ms: 20 });
    const maySwap = bag >= rules.leastBagToSwap;
    expect([...suggestions, ...ratedMoves].some(({ action }) => action.kind === 'swap')).toBe(maySwap);
    const problem = turnProblem(position, { kind: 'swap', tiles: position.rack[0] });
    expect(problem?.code).toBe(maySwap ? undefined : 'bag-too-small');
  }
});

test('a random layout is exact only in a game that has such layouts', async () => {
  const [wordfeud, scrabble] = [RULES.wordfeud, RULES.scrabble].map((rules) =>
    playedPositions(1, 15, true, rules).at(-1),
  );
  expect([tileSetDoubt(wordfeud), tileSetDoubt(scrabble)]).toEqual([undefined, expect.stringMatching(/layout/)]);
  const { ratedMoves } = await localEngine(standard).lookAhead({ position: toPosition(wordfeud), ms: 100_000 });
  expect(ratedMoves[0].exact).toBe(true);
});

test.each(ALL_RULES)('Finder scores by the values of $name', (rules) => {
  const query = { rules: rules.id, rack: 'HUMBLY', line: '', edgeAtStart: false, edgeAtEnd: false };
  const { words } = new Shard().findWords(standard, query, { sort: 'score', limit: 1 }, ALL_LETTERS);
  expect(words).toMatchObject([{ word: 'HUMBLY', score: faceValue(rules, 'HUMBLY') }]);
});
