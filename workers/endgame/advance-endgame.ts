import type { RatedMove } from '@/protocol/advice';
import type { SearchedPosition } from '../advice/searched-position';
import type { Negamax } from './negamax';
import { PASS, UNBOUNDED } from './ply';
import { deepen, guessRootTurns, MOST_RATED_MOVES, type RootTurns, valueOfTurn } from './root-turns';

/** The progress travels with each request, so a restarted worker loses only its transposition table. */
export interface EndgameProgress {
  /** The turns whose values are proved, best first. */
  readonly solved: RatedMove[];
  readonly unsolved: RootTurns;
}

export interface EndgameTask {
  /** Tells this endgame from all others in the worker's transposition table. */
  readonly endgameId: number;
  readonly progress?: EndgameProgress;
  readonly ms: number;
}

export interface EndgameReport {
  readonly progress: EndgameProgress;
  readonly ratedMoves: readonly RatedMove[];
  readonly isDone: boolean;
}

/** Searches for one slice of time. Once the best turn is proved, later slices go on to the next best. */
export function advanceEndgame(negamax: Negamax, searched: SearchedPosition, task: EndgameTask): EndgameReport {
  const root = negamax.begin(searched.lexicon, searched.position, task.endgameId, task.ms);
  const { solved, unsolved } = task.progress ?? { solved: [], unsolved: guessRootTurns(root) };
  // Moves that differ only in where a blank stands are shown once.
  const wordOf = (turn: number): number => (turn === PASS ? PASS : root.moves.wordId(turn));
  // `searched` lists the same moves in the same order as `root`, so an index means the same move in both.
  const describe = (turn: number, value: number, exact: boolean): RatedMove => ({
    ...(turn === PASS ? searched.suggestNoPlay()[0] : searched.suggestPlay(turn)),
    value,
    exact,
  });

  if (deepen(negamax, unsolved)) {
    const [best] = unsolved.turns;
    const value = valueOfTurn(unsolved, best);
    solved.push({ ...describe(best, value, true), line: negamax.lineAfter(best, value) });
    unsolved.turns = unsolved.turns.filter((turn) => wordOf(turn) !== wordOf(best));
  }

  const ratedMoves = [...solved];
  const shown = new Set<number>();
  for (const turn of unsolved.turns) {
    if (ratedMoves.length === MOST_RATED_MOVES) break;
    if (shown.has(wordOf(turn))) continue;
    shown.add(wordOf(turn));
    ratedMoves.push(
      describe(turn, Math.min(valueOfTurn(unsolved, turn), ratedMoves.at(-1)?.value ?? UNBOUNDED), false),
    );
  }
  return {
    progress: { solved, unsolved },
    ratedMoves,
    isDone: solved.length === MOST_RATED_MOVES || unsolved.turns.length === 0,
  };
}
