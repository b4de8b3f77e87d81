import type { Board } from '../board';
import type { Action, Move } from '../move';
import { actionProblem, placementProblem } from '../placement';
import { countProblems, type Setup } from '../position';
import { GcgError } from './gcg-error';
import type { GcgEvent } from './parse-lines';
import { parsePlay } from './play-notation';

/** Refuses more of a tile than the set has, between the board and a rack. */
export function checkCounts(setup: Setup, line: number): void {
  const [problem] = countProblems(setup);
  if (problem) throw new GcgError('gcg-other-game', line, problem.message);
}

/** A board that was seen with tiles missing can be rebuilt only by plays that are too short, or stand apart. */
const FAULTS_OF_A_MISREAD_BOARD = ['too-short', 'not-joined'];

function readPlay(board: Board, rack: string | null, event: GcgEvent & { kind: 'play' }): Move {
  const { line, points, note } = event;
  const tiles = parsePlay(board, event.coordinates, event.word);
  if (!Array.isArray(tiles)) throw new GcgError('gcg-broken', line, tiles.message);
  const problem = placementProblem(board, rack, tiles);
  if (problem && !(note.isReconstructed && FAULTS_OF_A_MISREAD_BOARD.includes(problem.code))) {
    const isFirstWord = board.every((row) => !/[a-z]/i.test(row));
    if (problem.code === 'off-the-board' || (problem.code === 'not-joined' && isFirstWord)) {
      throw new GcgError('gcg-other-game', line, `${problem.message} The game may be on a board of another size.`);
    }
    throw new GcgError('gcg-broken', line, problem.message);
  }
  if (points < 0) throw new GcgError('gcg-broken', line, `A play cannot score ${points}.`);
  return { tiles, score: points };
}

/** Checks a play, a swap or a pass against the board and its rack. A play has the score that its line states. */
export function readAction(board: Board, rack: string | null, event: GcgEvent): Action {
  if (event.kind === 'play') return { kind: 'play', ...readPlay(board, rack, event) };
  const { line, points } = event;
  const action: Action = event.kind === 'swap' ? { kind: 'swap', tiles: event.tiles } : { kind: 'pass' };
  const problem = actionProblem(board, rack, action);
  if (problem) throw new GcgError('gcg-broken', line, problem.message);
  if (points !== 0) throw new GcgError('gcg-broken', line, `A ${action.kind} scores 0, not ${points}.`);
  return action;
}
