import { BLANK, RACK_SIZE } from '@/game/rules';
import type { DrawResult } from '@/protocol/advice';
import { sum } from '@/utils/statistics';
import { listOf } from '@/utils/wording';
import { nameOfTile } from '../common/wording';

/** A longer list of what the bag may hold says less than the count does. */
const MOST_NAMED = 3;
const SPOKEN_WITH_A_VOWEL = 'AEFHILMNORSX';

export const countDraws = (draws: readonly DrawResult[]): number => sum(draws.map(({ ways }) => ways));

/** The draws that the player wins (1), ties (0) or loses (−1). */
export const drawsEnding = (sign: number, draws: readonly DrawResult[], lead: number): DrawResult[] =>
  draws.filter(({ value }) => Math.sign(Math.round(lead + value)) === sign);

const eitherOf = (items: readonly string[]): string => listOf(items, 'or');

/** "the Q" where just one is unseen, and otherwise "an E". */
function nameTile(tile: string, all: readonly DrawResult[]): string {
  const share = countDraws(all.filter(({ bag }) => bag.includes(tile))) / countDraws(all);
  const bagSize = all[0].bag.length;
  const isOnlyOne = share < (bagSize + 0.5) / (bagSize + RACK_SIZE);
  const article = isOnlyOne ? 'the' : tile !== BLANK && SPOKEN_WITH_A_VOWEL.includes(tile) ? 'an' : 'a';
  return `${article} ${nameOfTile(tile)}`;
}

/** "if the Q is in the bag", where `some` of the draws can be told that briefly. */
export function describeCondition(some: readonly DrawResult[], all: readonly DrawResult[]): string | undefined {
  const decides = (tile: string): boolean => all.every((draw) => !draw.bag.includes(tile) || some.includes(draw));
  const tiles = [...new Set(some.map(({ bag }) => bag).join(''))].filter(decides);
  if (tiles.length <= MOST_NAMED && some.every(({ bag }) => tiles.some((tile) => bag.includes(tile))))
    return `if ${eitherOf(tiles.map((tile) => nameTile(tile, all)))} is in the bag`;
  if (some.length > MOST_NAMED || some[0].bag.length === 1) return undefined;
  return `if the bag holds ${eitherOf(some.map(({ bag }) => [...bag].map(nameOfTile).join(' + ')))}`;
}

/** "wins in 7 of 8 draws; loses if the Q is in the bag". */
export function describeDraws(draws: readonly DrawResult[], lead: number): string {
  const total = countDraws(draws);
  const [main, ...others] = (['wins', 'ties', 'loses'] as const)
    .map((verb, index) => ({ verb, some: drawsEnding(1 - index, draws, lead) }))
    .filter(({ some }) => some.length > 0);
  if (others.length === 0) return `${main.verb} in all ${total} draws`;
  const share = `${main.verb} in ${countDraws(main.some)} of ${total} draws`;
  // The rarer ending is the one worth naming.
  const condition = 2 * countDraws(main.some) < total && describeCondition(main.some, draws);
  if (condition) return `${share}, ${condition}`;
  const rest = others.map(({ verb, some }) => `${verb} ${describeCondition(some, draws) ?? `in ${countDraws(some)}`}`);
  return `${share}; ${rest.join('; ')}`;
}
