// Ranks look-ahead's candidates from their playouts. One playout is far noisier than equity is wrong, so a candidate's
// lead over another starts as their difference in equity, and moves towards their mean difference in the playouts as
// those add up. Candidates are compared only over the deals that both played, which cancels most of the luck.
//
// What is ranked is "utility": the gain in spread, or the chance of winning where the scores are known.

import type { Position } from '@/game/position';
import { bagSize } from '@/game/unseen';
import { cautiousChance, chancePerPoint, ENDGAME_DEVIATION } from '@/game/win-chance';
import type { RatedMove, Suggestion } from '@/protocol/advice';
import type { Deal } from './playouts';

/** The standard deviation of equity's error between two plays, in points, with a full bag and with an empty one. */
const EARLY_ERROR = 3.2;
const LATE_ERROR = 14;
const LATE_ERROR_BAG = 17;
/** The standard deviation assumed for one deal's difference, until there are enough deals to measure it. */
const TYPICAL_NOISE = 25;
const TYPICAL_NOISE_DEALS = 4;
/** With the scores known, a point still counts for this much chance, so that a game won or lost is played sensibly. */
const CHANCE_OF_A_POINT = 0.0002;
/** A candidate gets more deals until it is this many standard deviations behind the best. */
const DEVIATIONS_TO_DROP = 1.8;
/** Look-ahead ends early once all the others are this many standard deviations behind the best. */
const DEVIATIONS_TO_SETTLE = 3.5;
const LEAST_CONTENDERS = 2;
const LEAST_DEALS = 150;

/** Sums over the deals in which two candidates were both played, of the first one's advantage. */
class Comparison {
  deals = 0;
  gain = 0;
  utility = 0;
  squaredUtility = 0;
}

interface CandidateEstimate {
  readonly candidate: number;
  /** The gain and the utility are both measured against the leader's. */
  readonly gain: number;
  readonly utility: number;
  /** The standard deviation of `utility`. */
  readonly deviation: number;
}

export class CandidateRanking {
  private readonly comparisons: Comparison[][];
  /** Each candidate's own sums over all its deals. */
  private readonly totals: Comparison[];
  private readonly bag: number;
  private readonly knowsScores: boolean;
  /** The standard deviation of the game's result. */
  private readonly deviation: number;
  /** The others are compared with this one: the best of those played so far. */
  private leader = 0;
  private ranked: CandidateEstimate[];

  /** `candidates` come best first. */
  constructor(
    private readonly candidates: readonly Suggestion[],
    position: Position,
  ) {
    this.comparisons = candidates.map(() => candidates.map(() => new Comparison()));
    this.totals = candidates.map(() => new Comparison());
    this.bag = bagSize(position);
    this.knowsScores = position.scores !== undefined;
    this.deviation = Math.max(ENDGAME_DEVIATION, ...candidates.map(({ prospect }) => prospect.deviation));
    this.ranked = this.rankAgainst(this.leader);
  }

  /** `played` names the candidate of each playout in a deal. */
  add(played: readonly number[], deals: readonly Deal[]): void {
    const tally = (sums: Comparison, gain: number, chance: number): void => {
      const utility = this.knowsScores ? chance + CHANCE_OF_A_POINT * gain : gain;
      sums.deals++;
      sums.gain += gain;
      sums.utility += utility;
      sums.squaredUtility += utility ** 2;
    };
    for (const deal of deals) {
      for (let own = 0; own < deal.length; own++) {
        const { gain, winChance } = deal[own];
        tally(this.totals[played[own]], gain, winChance);
        for (let other = 0; other < deal.length; other++) {
          const sums = this.comparisons[played[own]][played[other]];
          tally(sums, gain - deal[other].gain, winChance - deal[other].winChance);
        }
      }
    }
    this.leader =
      this.rankAgainst(this.leader).find(({ candidate }) => this.totals[candidate].deals > 0)?.candidate ?? 0;
    this.ranked = this.rankAgainst(this.leader);
  }

  /** The candidates that are worth more deals: the leader, and others only from the best `most`. */
  contenders(most = this.candidates.length): number[] {
    const best = this.ranked[0].utility;
    return this.ranked
      .filter(
        ({ candidate, utility, deviation }, place) =>
          place < LEAST_CONTENDERS ||
          candidate === this.leader ||
          (place < most && utility + DEVIATIONS_TO_DROP * deviation > best),
      )
      .map(({ candidate }) => candidate);
  }

  /** More deals would hardly change the choice. */
  isSettled(): boolean {
    const [best, ...others] = this.ranked;
    if (this.totals[best.candidate].deals < LEAST_DEALS) return false;
    return others.every(({ utility, deviation }) => utility + DEVIATIONS_TO_SETTLE * deviation < best.utility);
  }

  /** The candidates, best first. At least one deal must have been added. */
  ratedMoves(): RatedMove[] {
    const sums = this.totals[this.leader];
    const point = this.utilityOfAPoint(this.leader);
    return this.ranked.map(({ candidate, gain, utility, deviation }) => {
      const behind = { points: (this.ranked[0].utility - utility) / point, error: deviation / point };
      const value = sums.gain / sums.deals + gain;
      const chance = sums.utility / sums.deals + utility - CHANCE_OF_A_POINT * value;
      const winChance = Math.min(1, Math.max(0, chance));
      return { ...this.candidates[candidate], value, behind, exact: false, ...(this.knowsScores && { winChance }) };
    });
  }

  private utilityOfAPoint(leader: number): number {
    if (!this.knowsScores) return 1;
    const { utility, gain, deals } = this.totals[leader];
    const chance = cautiousChance(utility - CHANCE_OF_A_POINT * gain, deals);
    return chancePerPoint(chance, this.deviation) + CHANCE_OF_A_POINT;
  }

  /** Weighs each difference in equity against the playouts' mean difference, each by how sure it is. */
  private rankAgainst(leader: number): CandidateEstimate[] {
    const point = this.utilityOfAPoint(leader);
    const lateness = Math.max(0, 1 - this.bag / LATE_ERROR_BAG);
    const equityVariance = (point * (EARLY_ERROR + lateness * (LATE_ERROR - EARLY_ERROR))) ** 2;
    return this.candidates
      .map(({ equity }, candidate): CandidateEstimate => {
        const { deals, gain, utility, squaredUtility } = this.comparisons[candidate][leader];
        const ahead = equity - this.candidates[leader].equity;
        if (deals === 0)
          return { candidate, gain: ahead, utility: point * ahead, deviation: Math.sqrt(equityVariance) };
        const squares = squaredUtility - utility ** 2 / deals + TYPICAL_NOISE_DEALS * (point * TYPICAL_NOISE) ** 2;
        const playoutWeight = equityVariance / (equityVariance + squares / (deals + TYPICAL_NOISE_DEALS - 1) / deals);
        return {
          candidate,
          gain: ahead + playoutWeight * (gain / deals - ahead),
          utility: point * ahead + playoutWeight * (utility / deals - point * ahead),
          deviation: Math.sqrt(equityVariance * (1 - playoutWeight)),
        };
      })
      .sort((a, b) => b.utility - a.utility);
  }
}
