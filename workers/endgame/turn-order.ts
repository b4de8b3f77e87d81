import { countBits } from '@/dict/word-graph';
import { withRoom } from '@/utils/with-room';
import { lowestBit } from '../search/cells';
import { INDEX_BITS } from './lane-plays';
import { PlayGuesses, stuckSlots } from './play-guesses';
import { laneOfTurn, NO_TURN, PASS, type Ply, turnAt, UNBOUNDED } from './ply';
import { sortFirst } from './sort-first';
import { NO_REPLY } from './standing-replies';

/** A guess and a place in `turns` are packed into one number, so that a numeric sort orders the turns. */
const PLACE_BITS = INDEX_BITS + 2;
const GUESS_LIMIT = (1 << (31 - PLACE_BITS)) - 1;
/** One of the first few turns mostly settles a position, so those are picked out before the rest are sorted. */
const PICKED_BEFORE_SORTING = 2;
const KILLER_BONUS = 25;
const COST_OF_A_PASS = 10;
/** The work of refuting a turn, by the tiles that it keeps. It is far more where the other player cannot go out. */
const USUAL_WORK = [0, 1, 2, 4, 8, 16, 32, 64];
const WORK_IF_STUCK = [0, 1, 8, 50, 300, 1500, 8000, 40_000];
const WORK_WITH_NO_PLAY = [0, 1, 4, 12, 40, 120, 400, 1200];

/** Lists a ply's turns that do not end the game, the most promising first. */
export class TurnOrder {
  count = 0;
  /** The most that any turn left out can gain. */
  mostOfTheRest = -UNBOUNDED;
  private readonly guesses = new PlayGuesses();
  private readonly outPlays = this.guesses.outPlays;
  private turns: Int32Array = new Int32Array(64);
  private order: Int32Array = new Int32Array(64);
  /** The signatures of the last two plays that settled a position at this level. They often settle the next too. */
  private killer = 0;
  private olderKiller = 0;

  constructor(private readonly ply: Ply) {}

  /** Must be called for each position before any other method. */
  findReplies(): void {
    this.ply.findOtherLists();
    this.outPlays.find(this.ply);
  }

  /** The most that a turn can gain, given that the other player may go out next. */
  upperBound(turn: number): number {
    const { plays, mover } = this.ply;
    if (turn === PASS) {
      const reply = this.outPlays.bestClearOfLane(0);
      return reply === NO_REPLY ? UNBOUNDED : -reply - 2 * mover.rack.points[mover.rack.all];
    }
    const play = this.ply.playOf(turn);
    const reply = this.outPlays.bestClearOf(laneOfTurn(turn), plays.places(play));
    return reply === NO_REPLY ? UNBOUNDED : plays.gainIfCaught(play) - reply;
  }

  /** Leaves out `tried`, and every turn that is sure to gain no more than `floor`. */
  list(floor: number, tried: number): void {
    const { ply } = this;
    this.collect(floor, tried);
    if (this.count > 1) this.guesses.prepare(ply);
    const { order, turns } = this;
    for (let place = 0; place < this.count; place++) {
      const guess = Math.max(-GUESS_LIMIT, Math.min(GUESS_LIMIT, this.guess(turns[place], order[place])));
      order[place] = (-guess << PLACE_BITS) | place;
    }
  }

  private collect(floor: number, tried: number): void {
    const { ply } = this;
    this.count = 0;
    this.mostOfTheRest = -UNBOUNDED;
    for (let lanes = ply.lanes; lanes !== 0; lanes &= lanes - 1) this.listLane(lowestBit(lanes), floor, tried);
    if (tried !== PASS && !ply.endsGame(PASS)) this.consider(PASS, this.upperBound(PASS), floor);
  }

  /** Estimates the work of proving that no turn gains more than `floor`. It leaves the turns in no order. */
  workToRefute(floor: number): number {
    const { ply } = this;
    this.collect(floor, NO_TURN);
    const isStuck = stuckSlots(ply, ply.otherLists, ply.other.rack) !== 0;
    const workByKept = isStuck ? (ply.hasPlay(ply.otherLists) ? WORK_IF_STUCK : WORK_WITH_NO_PLAY) : USUAL_WORK;
    let work = 0;
    for (let place = 0; place < this.count; place++) {
      const turn = this.turns[place];
      work += workByKept[turn === PASS ? ply.mover.rack.size : countBits(ply.plays.kept(ply.playOf(turn)))];
    }
    return work;
  }

  /** Must be asked for each rank in turn, from 0. */
  turnOfRank(rank: number): number {
    const { order, count } = this;
    if (rank === PICKED_BEFORE_SORTING) sortFirst(order, count);
    else if (rank < PICKED_BEFORE_SORTING) {
      let first = rank;
      for (let place = rank + 1; place < count; place++) if (order[place] < order[first]) first = place;
      const picked = order[first];
      order[first] = order[rank];
      order[rank] = picked;
    }
    return this.turns[order[rank] & ((1 << PLACE_BITS) - 1)];
  }

  noteSettledBy(turn: number): void {
    const signature = this.ply.signatureOf(turn);
    if (signature === this.killer) return;
    this.olderKiller = this.killer;
    this.killer = signature;
  }

  forgetKillers(): void {
    this.killer = this.olderKiller = 0;
  }

  private listLane(lane: number, floor: number, tried: number): void {
    const { outPlays } = this;
    const { plays } = this.ply;
    const list = this.ply.moverLists[lane];
    const count = plays.count(list);
    const sureReply = outPlays.bestClearOfLane(lane);
    for (let index = plays.outCount(list); index < count; index++) {
      const play = plays.playAt(list, index);
      const gain = plays.gainIfCaught(play);
      if (sureReply !== NO_REPLY && gain - sureReply <= floor) {
        this.mostOfTheRest = Math.max(this.mostOfTheRest, gain - sureReply);
        return;
      }
      const reply = outPlays.bestClearOf(lane, plays.places(play));
      const turn = turnAt(lane, index);
      if (turn !== tried) this.consider(turn, reply === NO_REPLY ? UNBOUNDED : gain - reply, floor);
    }
  }

  /** Until the guesses are made, `order` holds the upper bounds. */
  private consider(turn: number, upperBound: number, floor: number): void {
    if (upperBound <= floor) {
      this.mostOfTheRest = Math.max(this.mostOfTheRest, upperBound);
      return;
    }
    if (this.count === this.turns.length) {
      this.turns = withRoom(this.turns, this.count + 1);
      this.order = withRoom(this.order, this.count + 1);
    }
    this.turns[this.count] = turn;
    this.order[this.count++] = upperBound;
  }

  private guess(turn: number, upperBound: number): number {
    const { ply } = this;
    const signature = this.ply.signatureOf(turn);
    const bonus = signature === this.killer || signature === this.olderKiller ? KILLER_BONUS : 0;
    if (upperBound < UNBOUNDED) return upperBound + bonus;
    if (turn === PASS) return this.guesses.afterKeeping(ply.mover.rack.all) - COST_OF_A_PASS + bonus;
    const play = ply.playOf(turn);
    return ply.plays.score(play) + this.guesses.afterKeeping(ply.plays.kept(play)) + bonus;
  }
}
