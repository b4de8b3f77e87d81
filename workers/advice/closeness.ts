// How well a play keeps the game near level. It is worth most where it scores what is needed, and is one that a person
// would choose.

import { countBits } from '@/dict/word-graph';
import { tilesOn } from '@/game/board';
import type { Position, Scores } from '@/game/position';
import { BLANK_TILE } from '../search/rack';
import type { Rank } from './play-values';
import type { SearchedPosition } from './searched-position';

const TILES_A_TURN = 4;
/** The opponent is first taken to have scored this much a turn, for this many turns. */
const USUAL_TURN = 20;
const USUAL_TURNS = 2;
/** What a main word loses for each letter that it has fewer than this. */
const NATURAL_LENGTH = 5;
const COST_OF_SHORTNESS = 2;
const COST_OF_A_BLANK = 5;

export function scoresOf({ scores }: Position): Scores {
  if (!scores) throw new Error('Keeping the game close needs both scores.');
  return scores;
}

/** The lead then swings evenly about nothing, as the players take turns. */
function pointsWanted(position: Position): number {
  const [mine, theirs] = scoresOf(position);
  const theirTurns = tilesOn(position.board).length / 2 / TILES_A_TURN;
  const theirUsualScore = (theirs + USUAL_TURN * USUAL_TURNS) / (theirTurns + USUAL_TURNS);
  return theirs - mine + theirUsualScore / 2;
}

export function rankByCloseness({ buffers: { moves, rack }, evaluator, position, values }: SearchedPosition): Rank {
  const [mine, theirs] = scoresOf(position);
  const wanted = pointsWanted(position);
  const oddness = (move: number): number =>
    COST_OF_SHORTNESS * Math.max(0, NATURAL_LENGTH - moves.length(move)) +
    COST_OF_A_BLANK * countBits(rack.slotsOf[BLANK_TILE] & ~moves.kept(move));
  // With an empty bag, the guess at a play is what it gains to the end of the game.
  if (evaluator.unseen.bagSize === 0) return (move) => -Math.abs(mine - theirs + values.guess(move)) - oddness(move);
  return (move) => evaluator.kept.afterPlay[moves.kept(move)] - Math.abs(wanted - moves.score(move)) - oddness(move);
}
