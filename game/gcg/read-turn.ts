import { listOf } from '@/utils/wording';
import { type Board, withTiles } from '../board';
import type { Action, Move } from '../move';
import { actionProblem, placementProblem } from '../placement';
import { countProblems } from '../position';
import { type BoardWithPremiums, scorePlay } from '../scorer';
import { GcgError } from './gcg-error';
import type { GcgEvent } from './parse-lines';
import { parsePlay } from './play-notation';
import { scrabbleRulesFor } from './scrabble-rules';

/** Refuses more of a tile than the set has, between the board and a rack. */
export function checkCounts(board: Board, rack: string, unusualTiles: boolean | undefined, line: number): void {
  const [problem] = countProblems({ board, rack, unusualTiles });
  if (problem) throw new GcgError('gcg-other-game', line, problem.message);
}

function readPlay(before: BoardWithPremiums, rack: string | null, event: GcgEvent & { kind: 'play' }): Move {
  const { line, points, note } = event;
  const tiles = parsePlay(before.board, event.coordinates, event.word);
  if (!Array.isArray(tiles)) throw new GcgError('gcg-broken', line, tiles.message);
  const problem = placementProblem(before.board, rack, tiles);
  // A board that was seen with one tile on it can be rebuilt only by a play of one tile.
  if (problem && !(problem.code === 'too-short' && note.isReconstructed)) {
    const isFirstWord = before.board.every((row) => !/[a-z]/i.test(row));
    if (problem.code === 'off-the-board' || (problem.code === 'not-joined' && isFirstWord)) {
      throw new GcgError('gcg-other-game', line, `${problem.message} The game may be on a board of another size.`);
    }
    throw new GcgError('gcg-broken', line, problem.message);
  }
  const { words, score } = scorePlay(before, tiles);
  if (score === points) return { tiles, score };
  const mismatch = `${words[0].word} scores ${score} in Words with Friends, not ${points}.`;
  const rules = scrabbleRulesFor(before, tiles, points);
  if (!rules) throw new GcgError('gcg-broken', line, `${mismatch} The score is wrong, or the game has other rules.`);
  const cause = `${mismatch} That fits Scrabble's ${listOf(rules)}, so this is another game.`;
  throw new GcgError('gcg-other-game', line, cause);
}

/** Checks a play, a swap or a pass against the board, its rack and the set of tiles, and scores it afresh. */
export function readAction(
  before: BoardWithPremiums,
  rack: string | null,
  event: GcgEvent,
  unusualTiles: boolean | undefined,
): Action {
  const { line, points } = event;
  if (event.kind === 'play') {
    const play = readPlay(before, rack, event);
    // The score is checked first, because it tells better than the counts do which other game this is.
    checkCounts(before.board, rack ?? '', unusualTiles, line);
    checkCounts(withTiles(before.board, play.tiles), '', unusualTiles, line);
    return { kind: 'play', ...play };
  }
  const action: Action = event.kind === 'swap' ? { kind: 'swap', tiles: event.tiles } : { kind: 'pass' };
  const problem = actionProblem(before.board, rack, action);
  if (problem) throw new GcgError('gcg-broken', line, problem.message);
  if (points !== 0) throw new GcgError('gcg-broken', line, `A ${action.kind} scores 0, not ${points}.`);
  checkCounts(before.board, rack ?? '', unusualTiles, line);
  return action;
}
