import { lowestBit } from '../search/cells';
import type { Ply } from './ply';
import { StandingReplies } from './standing-replies';

/** Plays along one lane are mostly disturbed by the same turns, so only its best few are of use. */
const MOST_IN_A_LANE = 3;
const MOST_TRIED_IN_A_LANE = 12;

/** The plays with which the waiting player could go out now. */
export class OutPlays extends StandingReplies {
  /** The ply must have found the other player's lists. */
  find(ply: Ply): void {
    this.clear();
    for (let lanes = ply.lanes; lanes !== 0; lanes &= lanes - 1) {
      const lane = lowestBit(lanes);
      if (ply.plays.outCount(ply.otherLists[lane]) > 0) this.addLane(ply, lane);
    }
    this.markOn(ply.grid);
  }

  private addLane({ plays, otherLists }: Ply, lane: number): void {
    const list = otherLists[lane];
    const tried = Math.min(plays.outCount(list), MOST_TRIED_IN_A_LANE);
    for (let index = 0, added = 0; index < tried && added < MOST_IN_A_LANE; index++) {
      const play = plays.playAt(list, index);
      if (!this.hasRoomFor(plays.score(play))) return;
      if (this.holds(lane, plays.places(play))) continue;
      this.insert(plays.score(play), lane, plays.places(play));
      added++;
    }
  }
}
