import { expect, test } from 'vitest';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { RULES } from '@/game/rule-sets';
import { faceValue, type RulesId } from '@/game/rules';
import { parseOptions } from '@/practice/options';
import { Match } from '@/practice/play/match';
import { rankPlays } from '@/practice/play/solver';

const { playable } = await loadBuiltInLexicon('everyday');

/** Plays a game to its end, and gives the bag's size after each turn and what the plays alone scored. */
function playOut(rules: RulesId): { match: Match; bags: number[]; played: number[] } {
  const match = new Match({ rules, seed: 3, size: 15 });
  const bags: number[] = [];
  const played = [0, 0];
  while (!match.isOver) {
    const rack = match.racks[match.mover];
    const [play] = rankPlays(playable, { ...match, rack });
    played[match.mover] += play?.score ?? 0;
    match.take(play ? { kind: 'play', ...play } : { kind: 'pass' });
    bags.push(match.bag.length);
  }
  return { match, bags, played };
}

test.each([
  ['scrabble', 2, 0],
  ['wordfeud', 1, 1],
] as const)('going out in %s gains the other rack %i times, and its owner loses it %i times', (rules, gain, loss) => {
  const { match, played } = playOut(rules);
  const out = match.racks.indexOf('');
  const left = faceValue(RULES[rules], match.racks[1 - out]);
  expect(left).toBeGreaterThan(0);
  expect([match.scores[out], match.scores[1 - out]]).toEqual([
    played[out] + gain * left,
    played[1 - out] - loss * left,
  ]);
});

test('Crossplay ends two turns after the bag empties, and the racks do not count', () => {
  const { match, bags, played } = playOut('crossplay');
  expect(bags.filter((bag) => bag === 0)).toHaveLength(3);
  expect(match.scores).toEqual(played);
});

test.each([
  ['scrabble', 6],
  ['wordfeud', 3],
] as const)('%s ends after %i passes, and each player loses their own rack', (rules, turns) => {
  const match = new Match({ rules, seed: 1, size: 15 });
  for (let turn = 0; turn < turns; turn++) {
    expect(match.isOver).toBe(false);
    match.take({ kind: 'pass' });
  }
  expect(match.isOver).toBe(true);
  expect(match.scores).toEqual(match.racks.map((rack) => -faceValue(RULES[rules], rack)));
});

test.each([
  ['wwf', 6],
  ['scrabble', 0],
] as const)('with six tiles in the bag, %s lets %i be swapped', (rules, limit) => {
  const match = new Match({ rules, seed: 1, size: 15 });
  match.bag.length = 6;
  expect(match.swapLimit).toBe(limit);
});

test('a random layout follows the seed and has the usual premiums', () => {
  const squaresOf = (query: string): string => new Match(parseOptions(query)).premiums.join('');
  const [usual, first, again, second] = ['', 1, 1, 2].map((seed) =>
    squaresOf(`rules=wordfeud${seed && `&randomLayout=1&seed=${seed}`}`),
  );
  expect(again).toBe(first);
  expect(new Set([usual, first, second]).size).toBe(3);
  expect([...first].sort()).toEqual([...usual].sort());
});

test('an address cannot ask for what its game lacks', () => {
  expect(parseOptions('rules=scrabble&size=11&randomLayout=1&gameObject=1')).toMatchObject({
    size: 15,
    randomLayout: false,
    gameObject: false,
  });
  expect(parseOptions('rules=chess&size=11')).toMatchObject({ rules: 'wwf', size: 11 });
});
