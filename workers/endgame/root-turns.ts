import type { Negamax } from './negamax';
import { PASS, type Ply, UNBOUNDED } from './ply';
import { DEEPEST } from './transpositions';

export const MOST_RATED_MOVES = 6;
/** Most lines have ended after a few turns, so the later depths can be far apart. */
const DEEPENING = 1.5;

/** The player's turns that are not yet settled, and how far their search has come. Typed arrays post quickly. */
export interface RootTurns {
  /** The first `searched` of these are done at `depth`, with the best of them first. */
  turns: Int32Array;
  /** By turn, counted from the pass. Below the best, a value may be only an estimate or an upper bound. */
  readonly values: Int32Array;
  searched: number;
  depth: number;
  /** Of those searched. */
  areAllProved: boolean;
}

export const valueOfTurn = ({ values }: RootTurns, turn: number): number => values[turn - PASS];

/** A pass may end the game sooner than the player expects, so an equal play comes first. */
const rankOf = (open: RootTurns, turn: number): number => valueOfTurn(open, turn) - (turn === PASS ? 0.5 : 0);

export function guessRootTurns(root: Ply): RootTurns {
  root.sortTurns();
  const length = root.moves.count + 1;
  const turns = Int32Array.from({ length }, (_, place) => root.turnAt(place));
  const values = Int32Array.from({ length }, (_, index) => root.guess(index + PASS));
  return { turns, values, searched: 0, depth: 1, areAllProved: true };
}

/** Searches the next turn, and moves it up if it is among the best. */
function searchNext(negamax: Negamax, open: RootTurns): void {
  const { turns, searched, depth } = open;
  // The first depth values all the rated moves. After that, the time goes to finding the best.
  const breadth = depth === 1 ? MOST_RATED_MOVES : 1;
  const alpha = searched < breadth ? -UNBOUNDED : Math.floor(rankOf(open, turns[breadth - 1]));
  const turn = turns[searched];
  const value = negamax.valueOf(0, turn, depth, alpha, UNBOUNDED, searched < breadth);
  if (negamax.isInterrupted) return;
  open.values[turn - PASS] = value > alpha ? value : Math.min(value, valueOfTurn(open, turn));
  open.areAllProved &&= negamax.isProved;
  open.searched++;
  if (value <= alpha) return;
  let place = Math.min(searched, breadth - 1);
  while (place > 0 && rankOf(open, turns[place - 1]) < rankOf(open, turn)) place--;
  turns.copyWithin(place + 1, place, searched);
  turns[place] = turn;
}

/** Deepens until the first turn is proved to be the best of them, and says so, or until time is up. */
export function deepen(negamax: Negamax, open: RootTurns): boolean {
  while (!negamax.isInterrupted) {
    searchNext(negamax, open);
    if (open.searched < open.turns.length) continue;
    open.searched = 0;
    if (open.areAllProved) return true;
    open.areAllProved = true;
    open.depth = Math.min(Math.ceil(open.depth * DEEPENING), DEEPEST);
  }
  return false;
}
