import { LANE_COUNT, lowestBit } from '../search/cells';
import { Grid } from '../search/grid';
import type { MoveList } from '../search/move-list';
import { KnownThreats } from './known-threats';
import { LaneThreat } from './lane-threat';
import { SCALE, THREAT_POWER } from './threat-terms';
import type { UnseenCounts } from './unseen-counts';

/** This keeps a blocked board, and an empty one, from counting as endlessly safe. */
const LEAST_THREAT = 0.5;

/** What a board is worth to the opponent, who moves next, in points. Only differences mean anything. */
export class BoardDanger {
  readonly factors: Float64Array;
  readonly lanes: LaneThreat;
  scaleTerm = 0;
  private fullBagTerm = 0;
  private readonly known: KnownThreats;
  /** The board last measured, with its whole threat and that of each lane. */
  grid = new Grid();
  threat = LEAST_THREAT;
  readonly laneThreats = new Float64Array(LANE_COUNT);
  /** The measured board after the move last tried, with the threat of each of its lanes. */
  readonly next = new Grid();
  private nextThreat = LEAST_THREAT;
  readonly nextThreats = new Float64Array(LANE_COUNT);

  constructor(weights: ArrayLike<number>) {
    this.factors = Float64Array.from(weights, Math.exp);
    this.lanes = new LaneThreat(this.factors);
    this.known = new KnownThreats(this.lanes);
  }

  /** Sets the tiles that the opponent's rack is drawn from, for every board measured from now on. */
  setUnseen(unseen: UnseenCounts, boardSize: number): void {
    this.lanes.setUnseen(unseen);
    this.known.forget();
    const row = boardSize === 11 ? 1 : 0;
    this.scaleTerm = SCALE.at(row, Math.floor(Math.sqrt(unseen.bagSize)));
    this.fullBagTerm = SCALE.at(row, SCALE.columns);
  }

  measure(grid: Grid): number {
    this.grid = grid;
    this.threat = LEAST_THREAT;
    for (let lane = 1; lane < LANE_COUNT; lane++) {
      this.laneThreats[lane] = grid.hasLane(lane) ? this.known.of(grid, lane) : 0;
      this.threat += this.laneThreats[lane];
    }
    return this.inPoints(this.threat);
  }

  /**
   * The danger after a move on the board last measured. Only the lanes that it changes are summed again, and infinity
   * is returned as soon as the danger is sure to pass `most`.
   */
  after(moves: MoveList, move: number, most = Number.POSITIVE_INFINITY): number {
    const { laneThreats, nextThreats } = this;
    const next = this.next.copy(this.grid).play(moves, move);
    let room = Math.max(0, most / this.factors[this.scaleTerm]) ** (1 / THREAT_POWER) - this.threat;
    nextThreats.set(laneThreats);
    for (let lanes = next.changedLanes; lanes !== 0; lanes &= lanes - 1) room += laneThreats[lowestBit(lanes)];
    for (let lanes = next.changedLanes; lanes !== 0; lanes &= lanes - 1) {
      if (room < 0) return Number.POSITIVE_INFINITY;
      const lane = lowestBit(lanes);
      if (next.hasLane(lane)) nextThreats[lane] = this.known.of(next, lane);
      room -= nextThreats[lane];
    }
    let threat = LEAST_THREAT;
    for (let lane = 1; lane < LANE_COUNT; lane++) threat += nextThreats[lane];
    this.nextThreat = threat;
    return this.inPoints(threat);
  }

  /** The danger of the board last measured, as it would be with a full bag. It compares boards of any stage. */
  get openness(): number {
    return this.factors[this.fullBagTerm] * this.threat ** THREAT_POWER;
  }

  /** The same after the move last tried. */
  get nextOpenness(): number {
    return this.factors[this.fullBagTerm] * this.nextThreat ** THREAT_POWER;
  }

  inPoints(threat: number): number {
    return this.factors[this.scaleTerm] * threat ** THREAT_POWER;
  }
}
