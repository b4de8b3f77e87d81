// Iterative deepening over the player's own turns in an endgame. Each round searches every turn to one depth, the best
// of the last round first. The best turn is proved once a whole round rests on no estimate. The state is plain data, so
// a round can stop at the end of a slice and go on in the next.

import type { Negamax } from './negamax';
import { PASS, type Ply, UNBOUNDED } from './ply';
import { DEEPEST } from './transpositions';

export const MOST_RATED_MOVES = 6;
/** Most lines have ended after a few turns, so the later depths can be far apart. */
const DEEPENING = 1.5;

/** The player's turns that are not yet solved, and how far their search has come. Typed arrays are quick to post. */
export interface RootTurns {
  /** The first `searchedCount` of these have been searched to `depth`, and the best of those stands first. */
  turns: Int32Array;
  /** Each turn's value, the pass first. For any turn but the best, it may be only an estimate or an upper bound. */
  readonly values: Int32Array;
  searchedCount: number;
  depth: number;
  /** Whether every turn searched so far in this round had its value proved. */
  areAllProved: boolean;
}

export const valueOfTurn = ({ values }: RootTurns, turn: number): number => values[turn - PASS];

/** A pass may end the game sooner than the player expects, so an equal play comes first. */
const rankOf = (unsolved: RootTurns, turn: number): number => valueOfTurn(unsolved, turn) - (turn === PASS ? 0.5 : 0);

export function guessRootTurns(root: Ply): RootTurns {
  root.sortTurns();
  const length = root.moves.count + 1;
  const turns = Int32Array.from({ length }, (_, place) => root.turnAt(place));
  const values = Int32Array.from({ length }, (_, index) => root.guess(index + PASS));
  return { turns, values, searchedCount: 0, depth: 1, areAllProved: true };
}

/** Searches the next turn, and moves it up if it is among the best. */
function searchNext(negamax: Negamax, unsolved: RootTurns): void {
  const { turns, searchedCount, depth } = unsolved;
  // The first round values as many turns as are shown. Later rounds spend their time on finding the best.
  const breadth = depth === 1 ? MOST_RATED_MOVES : 1;
  const alpha = searchedCount < breadth ? -UNBOUNDED : Math.floor(rankOf(unsolved, turns[breadth - 1]));
  const turn = turns[searchedCount];
  const value = negamax.valueOf(0, turn, depth, alpha, UNBOUNDED, searchedCount < breadth);
  if (negamax.isInterrupted) return;
  unsolved.values[turn - PASS] = value > alpha ? value : Math.min(value, valueOfTurn(unsolved, turn));
  unsolved.areAllProved &&= negamax.isProved;
  unsolved.searchedCount++;
  if (value <= alpha) return;
  let place = Math.min(searchedCount, breadth - 1);
  while (place > 0 && rankOf(unsolved, turns[place - 1]) < rankOf(unsolved, turn)) place--;
  turns.copyWithin(place + 1, place, searchedCount);
  turns[place] = turn;
}

/** Deepens until the first turn is proved to be the best, and returns true. Returns false when the slice ends first. */
export function deepen(negamax: Negamax, unsolved: RootTurns): boolean {
  while (!negamax.isInterrupted) {
    searchNext(negamax, unsolved);
    if (unsolved.searchedCount < unsolved.turns.length) continue;
    unsolved.searchedCount = 0;
    if (unsolved.areAllProved) return true;
    unsolved.areAllProved = true;
    unsolved.depth = Math.min(Math.ceil(unsolved.depth * DEEPENING), DEEPEST);
  }
  return false;
}
