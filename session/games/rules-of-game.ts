// A game has the rules that its board shows, until the player names others.

import type { Reading } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import type { RulesId } from '@/game/rules';
import { type GameVerdict, isGameInDoubt, underRules } from '@/game/which-game';
import type { RememberedGame } from '@/protocol/remembered-game';

type GameRules = Pick<RememberedGame, 'rules' | 'isRulesChosen'>;

/** A board that does not tell its game keeps the one that an earlier board told. */
function withRulesOf(reading: Reading, { rules, isRulesChosen }: GameRules): Reading {
  const isSettled = isRulesChosen || (rules !== undefined && reading.rulesChoices?.includes(rules));
  if (!isSettled) return reading;
  const { rulesChoices: _, otherGame: __, ...rest } = reading;
  return underRules(rest, rules);
}

/** A reading under its game's rules. A layout that was not seen is still certain in a game that has no other. */
export function withRulesOfGame(seen: Reading, game: GameRules): Reading {
  const reading = withRulesOf(seen, game);
  const { boards, hasRandomLayouts } = rulesOf(reading);
  const hasOneLayout = !hasRandomLayouts && boards.flatMap(({ layouts }) => layouts).length === 1;
  return reading.assumedLayout && hasOneLayout ? { ...reading, assumedLayout: false } : reading;
}

/** Games of different rules may open alike, but they are never one. */
export function mayHaveRulesOf(game: GameRules, reading: GameVerdict): boolean {
  return game.isRulesChosen === true || isGameInDoubt(reading) || rulesOf(game) === rulesOf(reading);
}

/** The change to a game that is given other rules. What was advised and rated by other rules goes. */
export function changeOfRules(
  game: RememberedGame,
  rules: RulesId | undefined,
  reading: Reading,
): Partial<RememberedGame> {
  if (rulesOf(game) === rulesOf({ rules })) return { rules };
  return {
    rules,
    premiums: underRules({ ...reading, rules: game.rules, premiums: game.premiums }, rules).premiums,
    positions: game.positions.map(({ advice: _, ...position }) => position),
    ratings: {},
    turnChoices: undefined,
  };
}
