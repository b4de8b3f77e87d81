import { lowestBit } from '../search/cells';
import type { MoveList } from '../search/move-list';
import { type Rack, SUBSET_COUNT } from '../search/rack';

const NO_PLAY = -1;
/** A guess at the chance that the opponent goes out in one turn, by the size of their rack. */
const CHANCE_OF_OUT = [1, 0.9, 0.8, 0.65, 0.45, 0.25, 0.1, 0.05];
const SCORE_OF_A_TURN = 10;

/**
 * Quick guesses at a move's gain to the end of the game with an empty bag, from whether the rest of the rack can go out
 * next turn.
 */
export class EndgameEstimates {
  /** For each subset of the rack: the top score of a play that keeps it, and the guess for having kept it. */
  private readonly topScores = new Int32Array(SUBSET_COUNT);
  private readonly afterwards = new Int32Array(SUBSET_COUNT);

  /** `moves` must be all of the rack's moves. */
  prepare(moves: MoveList, rack: Rack, otherCount: number, otherPoints: number): void {
    const { topScores, afterwards } = this;
    topScores.fill(NO_PLAY, 0, rack.all + 1);
    for (let move = 0; move < moves.count; move++) {
      const kept = moves.kept(move);
      topScores[kept] = Math.max(topScores[kept], moves.score(move));
    }
    const reply = SCORE_OF_A_TURN + otherPoints;
    const chanceOfOut = CHANCE_OF_OUT[otherCount];
    afterwards[0] = 2 * otherPoints;
    for (let kept = 1; kept <= rack.all; kept++) {
      if (topScores[kept] === NO_PLAY) continue;
      let others = rack.all;
      for (let slots = kept; slots !== 0; slots &= slots - 1)
        others = rack.without(others, rack.tiles[lowestBit(slots)]);
      const caught = -2 * rack.points[kept];
      const secondTurn = topScores[others] === NO_PLAY ? caught / 2 : topScores[others] + otherPoints / 2;
      afterwards[kept] = chanceOfOut * caught + (1 - chanceOfOut) * secondTurn - reply;
    }
  }

  /** The estimate is exact for a move that goes out. */
  estimate(moves: MoveList, move: number): number {
    return moves.score(move) + this.afterwards[moves.kept(move)];
  }
}
