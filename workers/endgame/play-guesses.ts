import { countBits } from '@/dict/word-graph';
import { lowestBit } from '../search/cells';
import { Rack, SUBSET_COUNT } from '../search/rack';
import { OutPlays } from './out-plays';
import type { Ply } from './ply';
import { NO_REPLY } from './standing-replies';

const NO_PLAY = -1;
/** A guess at the chance that the other player goes out next turn, with no such play in sight, by their tiles. */
const CHANCE_OF_OUT = [1, 0.3, 0.3, 0.25, 0.2, 0.1, 0.05, 0.02];
// These only order the turns. They are set to keep the proofs of self-play endgames small.
const COST_OF_THE_REPLY = 30;
const COST_OF_A_TILE = 3;
const VALUE_OF_AN_OUT_PLAY = 15;
const VALUE_OF_A_SLOW_OUT_PLAY = 5;
const SHARE_OF_SLOW_SCORES = 0.8;

/** The slots of a rack that no play in these lists uses. */
export function stuckSlots({ plays, lanes }: Ply, lists: Int32Array, rack: Rack): number {
  let playable = 0;
  for (let rest = lanes; rest !== 0; rest &= rest - 1) playable |= plays.playableSlots(lists[lowestBit(rest)]);
  for (let slots = playable; slots !== 0; slots &= slots - 1) playable |= rack.slotsOf[rack.tiles[lowestBit(slots)]];
  return rack.all ^ playable;
}

/** Guesses a play's gain to the end of the game, from what the tiles kept could score on the board as it is. */
export class PlayGuesses {
  readonly outPlays = new OutPlays();
  private rack = new Rack();
  private otherPoints = 0;
  /** What each subset of the mover's rack will still gain. */
  private readonly values = new Int32Array(SUBSET_COUNT);
  /** For each subset, the top score of a play that lays just those tiles. */
  private readonly topScores = new Int32Array(SUBSET_COUNT);
  /** For each subset, the most that it scores over any number of turns. */
  private readonly slowScores = new Int32Array(SUBSET_COUNT);

  /** `outPlays` must have been found for the ply. */
  prepare(ply: Ply): void {
    const { rack } = ply.mover;
    const other = ply.other.rack;
    this.rack = rack;
    this.otherPoints = other.points[other.all];
    this.findTopScores(ply);
    const otherStuck = stuckSlots(ply, ply.otherLists, other);
    if (otherStuck !== 0) this.guessSlowly(rack, stuckSlots(ply, ply.moverLists, rack), other.points[otherStuck]);
    else this.guessRace(rack, other);
  }

  /** The guess is exact for a play that goes out. */
  ofPlay(lane: number, places: number, kept: number, score: number): number {
    if (kept === 0) return score + 2 * this.otherPoints;
    const reply = this.outPlays.bestClearOf(lane, places);
    return reply === NO_REPLY ? score + this.afterKeeping(kept) : score - 2 * this.rack.points[kept] - reply;
  }

  /** What follows a turn after which no play in sight lets the other player out. */
  afterKeeping(kept: number): number {
    return this.values[kept] - COST_OF_THE_REPLY;
  }

  private findTopScores({ plays, lanes, moverLists, mover: { rack } }: Ply): void {
    const { topScores } = this;
    for (let laid = 0; laid <= rack.all; laid++) topScores[laid] = NO_PLAY;
    for (let rest = lanes; rest !== 0; rest &= rest - 1) {
      const list = moverLists[lowestBit(rest)];
      for (let index = plays.count(list) - 1; index >= 0; index--) {
        const play = plays.playAt(list, index);
        const laid = rack.all ^ plays.kept(play);
        topScores[laid] = Math.max(topScores[laid], plays.score(play));
      }
    }
    // Of two equal tiles, the generator lays the one in the lower slot.
    for (let slot = 1; slot < rack.size; slot++) {
      const lower = rack.slotsOf[rack.tiles[slot]] & ((1 << slot) - 1);
      if (lower === 0) continue;
      for (let laid = 1 << slot; laid <= rack.all; laid = (laid + 1) | (1 << slot)) {
        const free = lower & ~laid;
        if (free !== 0) topScores[laid] = topScores[laid ^ (1 << slot) ^ (free & -free)];
      }
    }
  }

  /** Both players can go out, so it pays to keep tiles that go out next turn. */
  private guessRace(rack: Rack, other: Rack): void {
    const { values, topScores } = this;
    const chanceOfOut = CHANCE_OF_OUT[other.size];
    const otherPoints = other.points[other.all];
    for (let kept = 1; kept <= rack.all; kept++) {
      const caught = -2 * rack.points[kept];
      const nextTurn = topScores[kept] === NO_PLAY ? caught / 2 : topScores[kept] + otherPoints + VALUE_OF_AN_OUT_PLAY;
      values[kept] = chanceOfOut * caught + (1 - chanceOfOut) * nextTurn - COST_OF_A_TILE * countBits(kept);
    }
  }

  /** The other player cannot go out, so the tiles may be laid a few at a time. */
  private guessSlowly(rack: Rack, ownStuck: number, otherStuckPoints: number): void {
    const { values, topScores, slowScores } = this;
    for (let kept = 1; kept <= rack.all; kept++) {
      const first = kept & -kept;
      const others = kept ^ first;
      let most = slowScores[others];
      for (let rest = others; ; rest = (rest - 1) & others) {
        if (topScores[kept ^ rest] !== NO_PLAY) most = Math.max(most, topScores[kept ^ rest] + slowScores[rest]);
        if (rest === 0) break;
      }
      slowScores[kept] = most;
      const settlement = (kept & ownStuck) === 0 ? 2 * otherStuckPoints : 0;
      const outPlay = topScores[kept] === NO_PLAY ? 0 : VALUE_OF_A_SLOW_OUT_PLAY;
      values[kept] = SHARE_OF_SLOW_SCORES * most + settlement - countBits(kept) + outPlay;
    }
  }
}
