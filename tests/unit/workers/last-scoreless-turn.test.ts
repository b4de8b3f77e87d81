import { expect, test } from 'vitest';
import { emptyBoard } from '@/game/board';
import { endingByPass } from '@/game/last-scoreless-turn';
import { toPosition } from '@/game/position';
import { boardWith } from '@/tests/support/boards';
import { localEngine } from '@/tests/support/local-engine';
import { standard } from '@/tests/support/positions';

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
  expect(kindsOf((await engine.advise({ ...query, scorelessTurns: 1 })).suggestions)).toContain('swap');
  expect(kindsOf((await engine.advise({ ...query, scorelessTurns: 2 })).suggestions)).toEqual(['play', 'play']);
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

test('look-ahead tries only plays', async () => {
  const engine = localEngine(standard);
  const { ratedMoves } = await engine.lookAhead({ position: positionAt([0, 6]), ms: 0, scorelessTurns: 2 });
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
