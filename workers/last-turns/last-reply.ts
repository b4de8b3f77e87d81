// The end of a game in which nobody goes out. Once the bag is empty each player has one last turn, and leftover tiles
// never count. So a turn gains its score, less the top score that the other player can then make if they still have a
// turn. That is searched in full, but only for the turns that no standing reply has ruled out.

import type { WordGraph } from '@/dict/word-graph';
import type { Action } from '@/game/move';
import { StandingReplies } from '../endgame/standing-replies';
import { LANE_COUNT, laneOf } from '../search/cells';
import { Generator } from '../search/generator';
import { Grid } from '../search/grid';
import { MoveList } from '../search/move-list';
import { placesOf, unpackMove } from '../search/packing';
import { Rack } from '../search/rack';
import { TOP_SCORE, type WantedMoves } from '../search/wanted-moves';

/** A reply that scores far less than the best would rule out few turns. */
const GOOD_REPLIES: WantedMoves = { ...TOP_SCORE, margin: 40 };

export interface ValuedPlay {
  readonly move: number;
  readonly equity: number;
}

/** Values the mover's last turn by the reply to it. */
export class LastReply {
  gainOfPass = 0;
  private readonly generator = new Generator();
  private readonly rack = new Rack();
  private readonly replies = new MoveList();
  private readonly standing = new StandingReplies();
  private readonly topInLane = new Int32Array(LANE_COUNT);
  private readonly after = new Grid();
  private grid = new Grid();

  /** `tiles` and `graph` are the other player's. One who has had their last turn is given no tiles. */
  prepare(grid: Grid, tiles: readonly number[], graph: WordGraph): void {
    const { replies, standing, topInLane } = this;
    this.grid = grid;
    const top = this.generator.generate(grid, this.rack.set(grid.rules, tiles), replies, GOOD_REPLIES, graph);
    this.gainOfPass = top < 0 ? 0 : 0 - replies.score(top);
    // Replies along one lane are mostly disturbed by the same turns, so each lane gives just its best.
    topInLane.fill(-1);
    for (let reply = 0; reply < replies.count; reply++) {
      const lane = laneOf(replies.start(reply));
      if (topInLane[lane] < 0 || replies.score(reply) > replies.score(topInLane[lane])) topInLane[lane] = reply;
    }
    standing.clear();
    for (const [lane, reply] of topInLane.entries())
      if (reply >= 0) standing.insert(replies.score(reply), lane, placesOf(grid, replies, reply));
    standing.markOn(grid);
  }

  /** The most that a play can gain, found with no search. */
  mostGainOf(moves: MoveList, move: number): number {
    return moves.score(move) - this.standingScore(moves, move);
  }

  gainOf(moves: MoveList, move: number): number {
    if (this.rack.size === 0) return moves.score(move);
    const floor = this.standingScore(moves, move);
    const after = this.after.copy(this.grid).play(moves, move);
    const better = this.generator.generateAgain(after, this.replies, { ...TOP_SCORE, floor });
    return moves.score(move) - (better < 0 ? floor : this.replies.score(better));
  }

  /** The `count` plays that gain most, best first. Of those that differ only in where a blank stands, it gives one. */
  best(moves: MoveList, plays: readonly number[], count: number): ValuedPlay[] {
    const hopes = plays.map((move) => ({ move, most: this.mostGainOf(moves, move) })).sort((a, b) => b.most - a.most);
    const top: ValuedPlay[] = [];
    for (const { move, most } of hopes) {
      if (top.length === count && most <= top[count - 1].equity) break;
      const twin = top.findIndex((other) => moves.wordId(other.move) === moves.wordId(move));
      const toBeat = twin < 0 ? Number.NEGATIVE_INFINITY : top[twin].equity;
      const equity = most > toBeat ? this.gainOf(moves, move) : most;
      if (equity <= toBeat) continue;
      if (twin >= 0) top.splice(twin, 1);
      top.splice(top.findLastIndex((other) => other.equity >= equity) + 1, 0, { move, equity });
      if (top.length > count) top.pop();
    }
    return top;
  }

  /** The other player's best turn after a play, or after a pass where `move` is -1. */
  replyTo(moves: MoveList, move: number): Action {
    const after = move < 0 ? this.grid : this.after.copy(this.grid).play(moves, move);
    const top = this.generator.generateAgain(after, this.replies, TOP_SCORE);
    return top < 0 ? { kind: 'pass' } : { kind: 'play', ...unpackMove(after, this.replies, top) };
  }

  private standingScore(moves: MoveList, move: number): number {
    return Math.max(0, this.standing.bestClearOf(laneOf(moves.start(move)), placesOf(this.grid, moves, move)));
  }
}
