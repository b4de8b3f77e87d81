import { expect, test } from 'vitest';
import { RULES } from '@/game/rule-sets';
import { scorelessTurnsAfter } from '@/session/games/scoreless-turns';

/** A step such as "me play, opponent pass". With "…" at its end, unknown turns follow. */
const stepOf = (text) => ({
  isWhole: !text.endsWith('…'),
  turns: [...text.matchAll(/(\w+) (\w+)/g)].map(([, by, kind]) => ({ by, action: { kind } })),
});

test.each([
  [['me play, opponent play'], 0],
  [['me play', 'opponent pass'], 1],
  [['opponent play', 'me swap', '', 'opponent pass'], 2],
  [['me pass …', 'opponent pass'], 1],
  [['me pass, opponent pass …'], 0],
  [['opponent play, me pass'], 0],
  [['me play, opponent pass, me pass, opponent pass'], 0],
])('after %j, %i scoreless turns count', (steps, count) => {
  expect(scorelessTurnsAfter(RULES.wwf, steps.map(stepOf))).toBe(count);
});

test('the count goes as far as the rules let it', () => {
  const steps = [stepOf('me play, opponent pass, me swap, opponent pass, me pass, opponent pass')];
  expect([RULES.scrabble, RULES.wordfeud, RULES.crossplay].map((rules) => scorelessTurnsAfter(rules, steps))).toEqual([
    5, 0, 0,
  ]);
});
