import type { Prospect } from '../../game/advice';
import type { Action } from '../../game/move';
import type { Adviser } from '../advice/adviser';
import type { Negamax } from './negamax';
import { PASS, type Ply, UNBOUNDED } from './ply';
import { DEEPEST } from './transpositions';

const MOST_PROSPECTS = 6;
/** Up to this depth, the values of all the prospects are kept up. Beyond it, all the time goes to finding the best. */
const BROAD_DEPTH = 1;
/** Most lines have ended after a few turns, so the later depths can be far apart. */
const DEEPENING = 1.5;

interface Candidate {
  readonly turn: number;
  value: number;
}

/** How far the deepening has come. It travels with each request, so a restarted worker loses only its table. */
export interface EndgameProgress {
  /** Proved, best first. */
  readonly solved: Prospect[];
  /** The other turns. The first `searched` of them are done at `depth`, and in order. */
  open: Candidate[];
  searched: number;
  depth: number;
  /** Of those searched. */
  areAllProved: boolean;
}

export interface EndgameTask {
  /** Tells this endgame from all others in the worker's table. */
  readonly salt: number;
  readonly progress?: EndgameProgress;
  readonly ms: number;
}

export interface EndgameReport {
  readonly progress: EndgameProgress;
  readonly prospects: readonly Prospect[];
  readonly isDone: boolean;
}

/** A pass may end the game sooner than the player expects, so an equal play comes first. */
const rankOf = ({ turn, value }: Candidate): number => (turn === PASS ? value - 0.5 : value);

function firstProgress(root: Ply): EndgameProgress {
  root.sortTurns();
  const turns = Array.from({ length: root.moves.count + 1 }, (_, place) => root.turnAt(place));
  const open = turns.map((turn) => ({ turn, value: root.guess(turn) }));
  return { solved: [], open, searched: 0, depth: 1, areAllProved: true };
}

/** Searches the next open turn, and moves it to its place among those searched. */
function searchNext(negamax: Negamax, progress: EndgameProgress): void {
  const { open, searched, depth } = progress;
  const breadth = depth <= BROAD_DEPTH ? MOST_PROSPECTS : 1;
  const alpha = searched < breadth ? -UNBOUNDED : Math.floor(rankOf(open[breadth - 1]));
  const candidate = open[searched];
  const value = negamax.valueOf(0, candidate.turn, depth, alpha, UNBOUNDED, searched < breadth);
  if (negamax.isInterrupted) return;
  // At or below alpha, the value is only an upper bound.
  candidate.value = value > alpha ? value : Math.min(value, candidate.value);
  progress.areAllProved &&= negamax.isProved;
  progress.searched++;
  let place = searched;
  for (; place > 0 && rankOf(open[place - 1]) < rankOf(candidate); place--) open[place] = open[place - 1];
  open[place] = candidate;
}

/** Deepens the search for one slice of time. Once the best turn is proved, it goes on to the next best. */
export function advanceEndgame(negamax: Negamax, adviser: Adviser, task: EndgameTask): EndgameReport {
  const root = negamax.begin(adviser.lexicon, adviser.position, task.salt, performance.now() + task.ms);
  const progress = task.progress ?? firstProgress(root);
  const wordOf = ({ turn }: Candidate): number => (turn === PASS ? PASS : root.moves.wordId(turn));
  // The adviser lists the same moves in the same order.
  const describe = ({ turn, value }: Candidate, exact: boolean, line?: Action[]): Prospect => {
    const suggestion = turn === PASS ? adviser.suggestNoPlay()[0] : adviser.suggestPlay(turn);
    return { ...suggestion, value, exact, ...(line && { line }) };
  };

  while (!negamax.isInterrupted) {
    searchNext(negamax, progress);
    if (progress.searched < progress.open.length) continue;
    const { areAllProved } = progress;
    progress.searched = 0;
    progress.areAllProved = true;
    if (areAllProved) {
      const [best] = progress.open;
      progress.solved.push(describe(best, true, negamax.lineAfter(best.turn, best.value)));
      progress.open = progress.open.filter((other) => wordOf(other) !== wordOf(best));
      break;
    }
    progress.depth = Math.min(Math.ceil(progress.depth * DEEPENING), DEEPEST);
  }

  const { solved, open } = progress;
  const prospects = [...solved];
  const shown = new Set<number>();
  for (const candidate of open) {
    if (prospects.length === MOST_PROSPECTS) break;
    if (shown.has(wordOf(candidate))) continue;
    shown.add(wordOf(candidate));
    const value = Math.min(candidate.value, prospects.at(-1)?.value ?? UNBOUNDED);
    prospects.push(describe({ ...candidate, value }, false));
  }
  return { progress, prospects, isDone: solved.length === MOST_PROSPECTS || open.length === 0 };
}
