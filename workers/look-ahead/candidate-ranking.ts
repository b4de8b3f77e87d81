import type { Position } from '@/game/position';
import { RACK_SIZE } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import type { RatedMove, Suggestion } from '@/protocol/advice';
import type { Deal } from './playouts';
import { chancePerPoint, doubtWith } from './win-chance';

/** The standard deviation of equity's error between two plays, in points, with a full bag and with an empty one. */
const EARLY_ERROR = 3.2;
const LATE_ERROR = 14;
const LATE_ERROR_BAG = 17;
/** Stands in for the noise of a comparison until there are deals to measure it by. */
const TYPICAL_NOISE = 25;
const TYPICAL_NOISE_DEALS = 4;
/** With the scores known, a point still counts for this much chance, so that a game won or lost is played sensibly. */
const CHANCE_OF_A_POINT = 0.0002;
/** A candidate stays in contention until it is this many standard deviations behind. */
const CONTENTION = 1.8;
const CLEARLY_BEHIND = 3.5;
const LEAST_CONTENDERS = 2;
const LEAST_DEALS = 150;

/** Sums over the deals in which two candidates were both played, of the first one's advantage. */
class Comparison {
  deals = 0;
  gain = 0;
  merit = 0;
  squaredMerit = 0;
}

interface Standing {
  readonly candidate: number;
  /** Both against the leader. Merit is what ranks: the gain, or with the scores known, the chance of winning. */
  readonly gain: number;
  readonly merit: number;
  /** The standard deviation of `merit`. */
  readonly doubt: number;
}

/** What the playouts so far say of the candidates. Each starts from its equity, and moves as evidence builds up. */
export class Standings {
  private readonly comparisons: Comparison[][];
  /** Each candidate against nothing: its own sums. */
  private readonly totals: Comparison[];
  private readonly bag: number;
  private readonly knowsScores: boolean;
  /** The others are compared with this one: the best of those played so far. */
  private leader = 0;
  private ranked: Standing[];

  /** `candidates` come best first. */
  constructor(
    private readonly candidates: readonly Suggestion[],
    position: Position,
  ) {
    this.comparisons = candidates.map(() => candidates.map(() => new Comparison()));
    this.totals = candidates.map(() => new Comparison());
    this.bag = bagSize(position);
    this.knowsScores = position.scores !== undefined;
    this.ranked = this.rankAgainst(this.leader);
  }

  /** `played` names the candidate of each playout in a deal. */
  add(played: readonly number[], deals: readonly Deal[]): void {
    const tally = (sums: Comparison, gain: number, chance: number): void => {
      const merit = this.knowsScores ? chance + CHANCE_OF_A_POINT * gain : gain;
      sums.deals++;
      sums.gain += gain;
      sums.merit += merit;
      sums.squaredMerit += merit ** 2;
    };
    for (const deal of deals) {
      for (let own = 0; own < deal.length; own++) {
        const { gain, winChance } = deal[own];
        tally(this.totals[played[own]], gain, winChance);
        for (let other = 0; other < deal.length; other++) {
          tally(
            this.comparisons[played[own]][played[other]],
            gain - deal[other].gain,
            winChance - deal[other].winChance,
          );
        }
      }
    }
    this.leader =
      this.rankAgainst(this.leader).find(({ candidate }) => this.totals[candidate].deals > 0)?.candidate ?? 0;
    this.ranked = this.rankAgainst(this.leader);
  }

  /** The candidates that are worth more deals. */
  contenders(): number[] {
    const best = this.ranked[0].merit;
    return this.ranked
      .filter(
        ({ candidate, merit, doubt }, place) =>
          place < LEAST_CONTENDERS || candidate === this.leader || merit + CONTENTION * doubt > best,
      )
      .map(({ candidate }) => candidate);
  }

  /** More deals would hardly change the choice. */
  isSettled(): boolean {
    const [best, ...others] = this.ranked;
    if (this.totals[best.candidate].deals < LEAST_DEALS) return false;
    return others.every(({ merit, doubt }) => merit + CLEARLY_BEHIND * doubt < best.merit);
  }

  /** Best first. There must have been a deal. */
  ratedMoves(): RatedMove[] {
    const sums = this.totals[this.leader];
    return this.ranked.map(({ candidate, gain, merit }) => {
      const value = sums.gain / sums.deals + gain;
      const chance = sums.merit / sums.deals + merit - CHANCE_OF_A_POINT * value;
      const winChance = Math.min(1, Math.max(0, chance));
      return { ...this.candidates[candidate], value, exact: false, ...(this.knowsScores && { winChance }) };
    });
  }

  private meritOfAPoint(leader: number): number {
    if (!this.knowsScores) return 1;
    const { merit, gain, deals } = this.totals[leader];
    // Half a win and half a loss keep a few lopsided deals from passing for certainty.
    const chance = (merit - CHANCE_OF_A_POINT * gain + 0.5) / (deals + 1);
    return chancePerPoint(chance, doubtWith(this.bag + 2 * RACK_SIZE)) + CHANCE_OF_A_POINT;
  }

  /** Weighs each difference in equity against the playouts' mean difference, each by how sure it is. */
  private rankAgainst(leader: number): Standing[] {
    const point = this.meritOfAPoint(leader);
    const lateness = Math.max(0, 1 - this.bag / LATE_ERROR_BAG);
    const equityVariance = (point * (EARLY_ERROR + lateness * (LATE_ERROR - EARLY_ERROR))) ** 2;
    return this.candidates
      .map(({ equity }, candidate): Standing => {
        const { deals, gain, merit, squaredMerit } = this.comparisons[candidate][leader];
        const ahead = equity - this.candidates[leader].equity;
        if (deals === 0) return { candidate, gain: ahead, merit: point * ahead, doubt: Math.sqrt(equityVariance) };
        const squares = squaredMerit - merit ** 2 / deals + TYPICAL_NOISE_DEALS * (point * TYPICAL_NOISE) ** 2;
        const trust = equityVariance / (equityVariance + squares / (deals + TYPICAL_NOISE_DEALS - 1) / deals);
        return {
          candidate,
          gain: ahead + trust * (gain / deals - ahead),
          merit: point * ahead + trust * (merit / deals - point * ahead),
          doubt: Math.sqrt(equityVariance * (1 - trust)),
        };
      })
      .sort((a, b) => b.merit - a.merit);
  }
}
