import { describe, expect, test } from 'vitest';
import { emptyBoard } from '@/game/board';
import { endingByPass } from '@/game/last-scoreless-turn';
import { toPosition } from '@/game/position';
import { WORDFEUD } from '@/game/rule-sets/wordfeud';
import { WWF } from '@/game/rule-sets/wwf';
import { boardWith } from '@/tests/support/boards';
import { localEngine } from '@/tests/support/local-engine';
import { positionWithBag, standard } from '@/tests/support/positions';

/** This rack is best swapped, while the game goes on. */
const positionAt = (scores, rack = 'IIIUUVW') => toPosition({ board: boardWith('CAT'), rack, scores });
const kindsOf = (suggestions) => suggestions.map(({ action }) => action.kind);

test.each([
  [[9, 5], 2, 'win'],
  [[5, 9], 2, 'loss'],
  [[5, 5], 2, 'tie'],
  [undefined, 2, 'unknown'],
  [[0, 0], 2, undefined],
  [[9, 5], 1, undefined],
])('at %j after %i scoreless turns, a pass gives: %s', (scores, count, ending) => {
  expect(endingByPass(positionAt(scores), count)?.outcome).toBe(ending);
});

test('an empty board stands at 0 to 0, though no score is shown', () => {
  expect(endingByPass(toPosition({ board: emptyBoard(15), rack: 'A' }), 2)).toBeUndefined();
});

test.each(['equity', 'everyday'])('by %s, a swap that would lose the game is not advised', async (ranking) => {
  const engine = localEngine(standard);
  const query = { position: positionAt([0, 6], 'IIIIIUU'), ranking, limit: 2 };
  expect(kindsOf((await engine.advise({ ...query, scorelessTurns: 0 })).suggestions)).toContain('swap');
  expect(kindsOf((await engine.advise({ ...query, scorelessTurns: 2 })).suggestions)).toEqual(['play', 'play']);
});

test.each(['equity', 'everyday'])('by %s, no swap lets the opponent win by passing', async (ranking) => {
  const engine = localEngine(standard);
  const kindsAt = async (scores) => {
    const query = { position: positionAt(scores, 'IIIIIUU'), ranking, limit: 2, scorelessTurns: 1 };
    return kindsOf((await engine.advise(query)).suggestions);
  };
  expect(await kindsAt([0, 6])).toEqual(['play', 'play']);
  for (const scores of [[6, 0], [6, 6], undefined]) expect(await kindsAt(scores)).toContain('swap');
});

test('a player who keeps it close may still swap while a little behind', async () => {
  const kindsAfter = async (scorelessTurns) => {
    const query = { position: positionAt([0, 6], 'IIIIIUU'), ranking: 'close', limit: 2, scorelessTurns };
    return kindsOf((await localEngine(standard).advise(query)).suggestions);
  };
  expect(await kindsAfter(1)).toContain('swap');
  expect(await kindsAfter(2)).not.toContain('swap');
});

test('a pass that wins the game comes first', async () => {
  const query = { position: positionAt([6, 0]), ranking: 'equity', limit: 3, scorelessTurns: 2 };
  expect(kindsOf((await localEngine(standard).advise(query)).suggestions)).toEqual(['pass', 'play', 'play']);
});

test('a player with no play is still told what they can do', async () => {
  const engine = localEngine(standard);
  const position = toPosition({ board: boardWith('ZZZ'), rack: 'V', scores: [0, 6], unusualTiles: true });
  const { suggestions } = await engine.advise({ position, ranking: 'equity', limit: 5, scorelessTurns: 2 });
  const { ratedMoves } = await engine.lookAhead({ position, ms: 0, scorelessTurns: 2 });
  expect([kindsOf(suggestions), kindsOf(ratedMoves)]).toEqual(new Array(2).fill(expect.arrayContaining(['pass'])));
});

test.each([1, 2])('behind after %i scoreless turns, look-ahead tries only plays', async (scorelessTurns) => {
  const engine = localEngine(standard);
  const { ratedMoves } = await engine.lookAhead({ position: positionAt([0, 6]), ms: 0, scorelessTurns });
  expect(new Set(kindsOf(ratedMoves))).toEqual(new Set(['play']));
});

test('a pass that wins loses nothing, and a swap that loses the game is a miss', async () => {
  const engine = localEngine(standard);
  const rate = (scores, action) =>
    engine.rate({ position: positionAt(scores), action, ranking: 'equity', ms: 0, scorelessTurns: 2 });
  expect(await rate([6, 0], { kind: 'pass' })).toMatchObject({ best: { kind: 'pass' }, loss: 0 });
  const { best, loss } = await rate([0, 6], { kind: 'swap', tiles: 'IIIUUVW' });
  expect([best.kind, loss]).toEqual(['play', best.score]);
});

test('look-ahead gives a winning pass at once', async () => {
  const { ratedMoves } = await localEngine(standard).lookAhead({
    position: positionAt([6, 0]),
    ms: 1e9,
    scorelessTurns: 2,
  });
  expect(ratedMoves).toMatchObject([{ action: { kind: 'pass' }, winChance: 1 }]);
});

test('with a tile in the bag, a winning pass is found however short the time', async () => {
  const played = positionWithBag(WWF, 1);
  const query = { position: { ...played, scores: [301, 300] }, ms: 0, scorelessTurns: 2 };
  expect((await localEngine(standard).lookAhead(query)).ratedMoves[0].winChance).toBe(1);
});

describe('where each player loses their own rack', () => {
  /** In Scrabble this rack is worth 13, and the opponent's from 5 to 49. */
  const at = (rules, lead) =>
    toPosition({ rules, board: boardWith('CAT'), rack: 'IIIUUVW', scores: [100 + lead, 100] });
  const firstKinds = async (position, scorelessTurns) => {
    const engine = localEngine(standard);
    const { suggestions } = await engine.advise({ position, ranking: 'equity', limit: 1, scorelessTurns });
    const { ratedMoves } = await engine.lookAhead({ position, ms: 0, scorelessTurns });
    return kindsOf([suggestions[0], ratedMoves[0]]);
  };

  test.each([
    [9, 5, 'win'],
    [8, 5, 'unknown'],
    [-36, 5, 'unknown'],
    [-37, 5, 'loss'],
    [9, 4, undefined],
  ])('a lead of %i after %i scoreless turns gives, against every rack: %s', (lead, count, outcome) => {
    expect(endingByPass(at('scrabble', lead), count)?.outcome).toBe(outcome);
  });

  test('a swap may draw worse tiles, and so lose where the pass wins', () => {
    expect(endingByPass(at('scrabble', 9), 5, { kind: 'swap', tiles: 'I' }).outcome).toBe('unknown');
  });

  test('the game ends at 0 to 0 too', () => {
    const position = toPosition({ rules: 'scrabble', board: emptyBoard(15), rack: '??AEINT' });
    expect(endingByPass(position, 5).outcome).toBe('win');
  });

  test('the pass is advised only where it is sure to win', async () => {
    expect(await firstKinds(at('scrabble', 9), 5)).toEqual(['pass', 'pass']);
    expect(await firstKinds(at('scrabble', 8), 5)).toEqual(['play', 'play']);
  });

  test('no win rests on a swap counting in Wordfeud, and no loss on its not counting', async () => {
    expect(endingByPass(at('wordfeud', 90), 2)).toMatchObject({ outcome: 'win', isSure: false });
    for (const lead of [90, -90]) expect(await firstKinds(at('wordfeud', lead), 2)).toEqual(['play', 'play']);
    const late = positionWithBag(WORDFEUD, WORDFEUD.leastBagToSwap - 1);
    const query = { position: { ...late, scores: [400, 300] }, ranking: 'equity', limit: 1, scorelessTurns: 2 };
    expect(kindsOf((await localEngine(standard).advise(query)).suggestions)).toEqual(['pass']);
  });
});

test('scoreless turns never end a game that sets no limit', () => {
  expect(endingByPass({ ...positionAt([9, 5]), rules: 'crossplay' }, 5)).toBeUndefined();
});
