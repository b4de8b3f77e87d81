import type { Lexicon } from '@/dict/lexicon';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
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

export interface EndgameTask<Progress = EndgameProgress> {
  /** Tells this endgame from all others in the worker's transposition table. */
  readonly endgameId: number;
  readonly progress?: Progress;
  readonly ms: number;
}

export interface EndgameReport {
  readonly progress: EndgameProgress;
  readonly ratedMoves: readonly RatedMove[];
  readonly isDone: boolean;
}

export interface ActionReport {
  readonly progress: RootTurns;
  readonly value: number;
  readonly isProved: boolean;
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

/** Searches one action for one slice of time. Its words need not be in the dictionary, and a swap counts as a pass. */
export function advanceAction(
  negamax: Negamax,
  lexicon: Lexicon,
  position: Position,
  action: Action,
  task: EndgameTask<RootTurns>,
): ActionReport {
  const root = negamax.begin(lexicon, position, task.endgameId, task.ms);
  const turn = action.kind === 'play' ? root.addMove(position, action) : PASS;
  const progress = task.progress ?? { ...guessRootTurns(root), turns: Int32Array.of(turn) };
  const isProved = deepen(negamax, progress);
  return { progress, value: valueOfTurn(progress, turn), isProved };
}
