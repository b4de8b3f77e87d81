// Bounds what a player can gain while the other only passes, as one with a stuck tile must. The plain search is at its
// worst there, since it tries every way to spread the tiles over the board one at a time.
//
// But tiles that never end up joined have no bearing on each other's words or scores. So it is enough to list the
// joined groups that the rack can lay, which are far fewer, and to add up the best of those (`tile-groups.ts`). Tiles
// may be laid apart and joined later, so a line is followed as long as the tiles left could bridge its gaps.

import { countBits } from '@/dict/word-graph';
import { RACK_SIZE } from '@/game/rules';
import { acrossCellOf, LANE_LENGTH, lowestBit } from '../search/cells';
import type { Rack } from '../search/rack';
import { Gaps } from './gaps';
import { type Ply, turnAt } from './ply';
import { TileGroups } from './tile-groups';

/** Past this many positions the listing would take too much memory, so it gives no bound. */
const MOST_POSITIONS = 300_000;
const MOST_UNDER_WAY = 2;

/** What the listing of groups needs of the search that it serves. */
export interface Host {
  plyAt(level: number): Ply;
  /** Counts one more position, and tells whether the slice has ended. */
  mustStop(): boolean;
  noteProgress(): void;
}

/** The bound for one position. Its listing may be interrupted, and then goes on where it was. */
export class SlowPlayBound {
  private readonly rack: Rack;
  private readonly groups: TileGroups;
  /** For each position whose lines have all been followed, the highest score with which it was reached. */
  private readonly finished = new Map<number, number>();
  private readonly squares = new Int32Array(RACK_SIZE);

  constructor(
    private readonly host: Host,
    readonly gaps: Gaps,
    ply: Ply,
  ) {
    this.rack = ply.mover.rack;
    gaps.begin(ply.grid, this.rack.size);
    this.groups = new TileGroups(this.rack);
  }

  /** Whether the mover at `level` may gain more than `gain`. It is undefined where the slice ends first. */
  mayExceed(level: number, gain: number): boolean | undefined {
    const isWhole = this.follow(level, this.rack.all, 0);
    if (!isWhole) return this.finished.size > MOST_POSITIONS ? true : undefined;
    const { other, grid } = this.host.plyAt(level);
    return this.groups.mayExceed(gain, other.points, grid.rules.scoreless?.losesOwnRack === true);
  }

  /** `held` is the subset of the first rack that is left. Returns false where it had to stop. */
  private follow(level: number, held: number, score: number): boolean {
    const { squares } = this;
    const ply = this.host.plyAt(level);
    const { plays } = ply;
    const laidBefore = this.rack.size - countBits(held);
    for (let lanes = ply.lanes; lanes !== 0; lanes &= lanes - 1) {
      const lane = lowestBit(lanes);
      const list = ply.moverLists[lane];
      for (let index = 0, lastPlaces = 0, gap = 0; index < plays.count(list); index++) {
        const play = plays.playAt(list, index);
        let laid = laidBefore;
        for (let places = plays.places(play); places !== 0; places &= places - 1)
          squares[laid++] = acrossCellOf(lane * LANE_LENGTH + lowestBit(places));
        if (plays.places(play) !== lastPlaces) gap = this.gaps.widest(squares, laid);
        lastPlaces = plays.places(play);
        if (gap > this.rack.size - laid) continue;
        const kept = keptOf(held, plays.kept(play));
        const total = score + plays.score(play);
        if (gap === 0) this.groups.add(this.rack.all ^ kept, squares, total);
        if (kept !== 0 && !this.followTurn(level, turnAt(lane, index), kept, total)) return false;
      }
    }
    return true;
  }

  private followTurn(level: number, turn: number, kept: number, score: number): boolean {
    const { host, finished } = this;
    const [before, ply] = [host.plyAt(level), host.plyAt(level + 1)];
    ply.hashAfter(before, turn);
    const key = ply.wholeKey;
    if ((finished.get(key) ?? -1) >= score) return true;
    if (host.mustStop() || finished.size > MOST_POSITIONS) return false;
    ply.setUpToPlayAgain(before, turn);
    if (!this.follow(level + 1, kept, score)) return false;
    finished.set(key, score);
    host.noteProgress();
    return true;
  }
}

/** Keeps the last few bounds that a slice left unfinished. */
export class SlowPlayBounds {
  private readonly underWay = new Map<number, SlowPlayBound>();
  /** Most listings are tiny, so each takes over the large table of one that has ended. */
  private readonly spareGaps: Gaps[] = [];

  constructor(private readonly host: Host) {}

  isUnderWay(ply: Ply): boolean {
    return this.underWay.has(ply.wholeKey);
  }

  /** Whether the mover at `level` is sure to gain no more than `gain`. It is false where the slice ends first. */
  provesAtMost(level: number, gain: number): boolean {
    const { underWay, host, spareGaps } = this;
    const ply = host.plyAt(level);
    const bound = underWay.get(ply.wholeKey) ?? new SlowPlayBound(host, spareGaps.pop() ?? new Gaps(), ply);
    const mayExceed = bound.mayExceed(level, gain);
    underWay.delete(ply.wholeKey);
    if (mayExceed === undefined) underWay.set(ply.wholeKey, bound);
    else spareGaps.push(bound.gaps);
    if (underWay.size > MOST_UNDER_WAY) underWay.delete([...underWay.keys()][0]);
    return mayExceed === false;
  }
}

/** `kept` is a subset of the smaller rack that `held` makes. Returns the same tiles as a subset of the first rack. */
function keptOf(held: number, kept: number): number {
  let slots = 0;
  for (let rest = held, bit = 1; rest !== 0; rest &= rest - 1, bit <<= 1) if (kept & bit) slots |= rest & -rest;
  return slots;
}
