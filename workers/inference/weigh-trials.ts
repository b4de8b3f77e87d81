// Turns trials into odds by Bayes' rule: a set of kept tiles is as likely as it is to be drawn, times the chance that
// the opponent would have made their turn with it. That chance is a blend of kinds of player. One kind plays anything,
// so a turn that no rack explains well tells nothing, and no rack is ever ruled out.

import { tilesOn } from '@/game/board';
import type { Position } from '@/game/position';
import { sum } from '@/utils/statistics';
import type { Trial } from './try-racks';

/** Tiles that the opponent may have kept. The shares of all guesses add up to 1, and '' stands for any tiles. */
export interface Guess {
  readonly kept: string;
  readonly share: number;
}

interface Habit {
  readonly by: 'equityLoss' | 'scoreLoss';
  /** A turn that loses this many more points is made e times less often. */
  readonly slack: number;
  /** About how many turns such a player chooses among. */
  readonly choices: number;
  /** The share of the turns that are made in this way, by a strong player and by a weak one. */
  readonly ofStrong: number;
  readonly ofWeak: number;
}

const HABITS: readonly Habit[] = [
  { by: 'equityLoss', slack: 2.5, choices: 2, ofStrong: 0.45, ofWeak: 0.002 },
  { by: 'equityLoss', slack: 7, choices: 12, ofStrong: 0.2, ofWeak: 0.02 },
  { by: 'scoreLoss', slack: 1, choices: 1.5, ofStrong: 0.15, ofWeak: 0.01 },
  { by: 'scoreLoss', slack: 8, choices: 30, ofStrong: 0.1, ofWeak: 0.2 },
  { by: 'equityLoss', slack: Number.POSITIVE_INFINITY, choices: 200, ofStrong: 0.1, ofWeak: 0.77 },
];

/** The opponent's points for each tile on the board, half of which are theirs, where they count as weak and as strong. */
const POINTS_A_TILE = { weak: 2.6, strong: 4 };
/** They are first taken to be halfway, with the weight of this many tiles. */
const ASSUMED_TILES = 8;
/** So many racks are taken to have been tried with no result, since a few lucky draws must not stand for all. */
const DOUBTED_TRIALS = 3;
/** Every slice of playouts is sent the guesses. */
const MOST_GUESSES = 500;

/** From 0 for a weak opponent to 1 for a strong one. */
function strengthOf({ board, scores }: Position): number {
  const { weak, strong } = POINTS_A_TILE;
  const tiles = scores ? tilesOn(board).length : 0;
  const points = ((scores?.[1] ?? 0) + (ASSUMED_TILES * (weak + strong)) / 2) / (tiles + ASSUMED_TILES);
  return Math.max(0, Math.min(1, (points - weak) / (strong - weak)));
}

/** Picks guesses at even steps of their running share. Taking just the likeliest would lose what the many small ones say. */
function thinned(guesses: readonly Guess[]): Guess[] {
  let running = 0;
  return guesses
    .toSorted((a, b) => (a.kept < b.kept ? -1 : 1))
    .flatMap(({ kept, share }) => {
      const before = Math.floor(running);
      running += MOST_GUESSES * share;
      const steps = Math.floor(running) - before;
      return steps > 0 ? { kept, share: steps / MOST_GUESSES } : [];
    });
}

/** The last guess is that of any tiles. There are none where nothing was tried. */
export function weighTrials(position: Position, trials: readonly Trial[]): Guess[] {
  if (trials.length === 0) return [];
  const strength = strengthOf(position);
  const shares = HABITS.map(({ ofStrong, ofWeak }) => ofStrong ** strength * ofWeak ** (1 - strength));
  const likelihoodOf = (trial: Trial, { by, slack, choices }: Habit, index: number): number =>
    trial[by] === undefined ? 0 : (shares[index] * Math.exp(-trial[by] / slack)) / choices;
  const likelihoods = trials.map((trial) => sum(HABITS.map((habit, index) => likelihoodOf(trial, habit, index))));
  // What all the racks have in common says nothing of any, and is left to the plain draw.
  const common = likelihoods.reduce((least, likelihood) => Math.min(least, likelihood));
  const byKept = new Map<string, number>();
  for (const [index, { kept }] of trials.entries())
    byKept.set(kept, (byKept.get(kept) ?? 0) + likelihoods[index] - common);
  const total = sum(likelihoods);
  const effectiveTrials = total ** 2 / sum(likelihoods.map((likelihood) => likelihood ** 2));
  const trust = effectiveTrials / (effectiveTrials + DOUBTED_TRIALS);
  const guesses = thinned([...byKept].map(([kept, weight]) => ({ kept, share: (trust * weight) / total })));
  return [...guesses, { kept: '', share: 1 - sum(guesses.map(({ share }) => share)) }];
}
