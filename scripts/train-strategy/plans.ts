import { DEFAULT_RULES, type Rules } from '@/game/rules';
import { FITTED_WEIGHTS, type Weights } from '@/workers/strategy/weights';
import { firstWeights } from './first-weights';

export type Round = { readonly games: number } & (
  | { readonly fits: 'racks' }
  | { readonly fits: 'prospects' }
  | { readonly fits: 'outlook' }
  | { readonly fits: 'board'; readonly rate: number }
);

export interface Plan {
  readonly start: Weights;
  /** Each plays by the weights of the one before. Early rounds are short, since their play is still poor. */
  readonly rounds: readonly Round[];
}

const racks = (games: number): Round => ({ fits: 'racks', games });
const board = (games: number, rate: number): Round => ({ fits: 'board', games, rate });

/** These rest on the racks and the board, and nothing rests on them, so they can be fitted again by themselves. */
const LAST_ROUNDS: readonly Round[] = [
  { fits: 'prospects', games: 10_000 },
  { fits: 'outlook', games: 3000 },
];

const FROM_NOTHING: readonly Round[] = [
  ...[1000, 2000, 3000, 5000, 10_000].map(racks),
  board(500, 0.02),
  board(1000, 0.015),
  board(1500, 0.01),
  racks(25_000),
  board(2500, 0.006),
  ...LAST_ROUNDS,
];

const FROM_THE_DEFAULT: readonly Round[] = [
  ...[2000, 4000, 6000].map(racks),
  board(1200, 0.01),
  racks(25_000),
  board(1800, 0.006),
  ...LAST_ROUNDS,
];

/** What makes a rack or a board good is much the same in all these games, so the others start from the default's weights. */
export function planFor(rules: Rules, isLastRoundsOnly: boolean): Plan {
  if (isLastRoundsOnly) return { start: FITTED_WEIGHTS[rules.id], rounds: LAST_ROUNDS };
  if (rules.id === DEFAULT_RULES) return { start: firstWeights(rules), rounds: FROM_NOTHING };
  return { start: FITTED_WEIGHTS[DEFAULT_RULES], rounds: FROM_THE_DEFAULT };
}
