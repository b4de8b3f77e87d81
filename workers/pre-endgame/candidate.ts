import type { Action } from '@/game/move';
import { winChance } from '@/game/win-chance';
import { sum } from '@/utils/statistics';
import { UNPROVED_DEVIATION } from '../endgame/short-search';
import type { Draw } from './draws';

/** With the scores known, a point counts for this much chance: enough to order turns that win the same draws. */
const CHANCE_OF_A_POINT = 1e-5;
export const NOT_SEARCHED = -1;

/** What is known of one action after one draw. */
export interface Case extends Draw {
  readonly action: Action;
  value: number;
  isProved: boolean;
  /** The last stage that it has been through. */
  stage: number;
}

/** An action, with its value after every draw. */
export class Candidate {
  readonly cases: readonly Case[];

  constructor(
    readonly action: Action,
    draws: readonly Draw[],
    /** False where the action leaves tiles in the bag, so that the turns after it are only guessed. */
    readonly canBeProved: boolean,
  ) {
    this.cases = draws.map((draw) => ({ ...draw, action, value: 0, isProved: false, stage: NOT_SEARCHED }));
  }

  get isProved(): boolean {
    return this.cases.every(({ isProved }) => isProved);
  }

  /** The last stage that it is through. The first takes only the sampled draws, and a proof has no need of more. */
  get stage(): number {
    const stageOf = ({ stage, isProved, isSampled }: Case): number =>
      isProved ? Number.POSITIVE_INFINITY : Math.max(stage, isSampled ? NOT_SEARCHED : 0);
    return Math.min(...this.cases.map(stageOf));
  }

  get hasEveryDraw(): boolean {
    return this.cases.every(({ stage }) => stage > NOT_SEARCHED);
  }

  get value(): number {
    return this.mean(({ value }) => value);
  }

  /** The share of the draws that win. A value that is not proved counts by how far it is from a tie. */
  chance(lead: number, isCertain = true, doubt = 0): number {
    return this.mean(({ value, isProved }) =>
      isProved && isCertain ? winChance(lead + value, 0) : winChance(lead + value + doubt, UNPROVED_DEVIATION),
    );
  }

  /** What candidates are ranked by, if each value that is not proved were `doubt` points higher. */
  worth(lead: number | undefined, doubt = 0): number {
    const value = this.mean(({ value, isProved }) => (isProved ? value : value + doubt));
    return lead === undefined ? value : this.chance(lead, true, doubt) + CHANCE_OF_A_POINT * value;
  }

  private mean(figure: (one: Case) => number): number {
    const searched = this.cases.filter(({ stage }) => stage > NOT_SEARCHED);
    return sum(searched.map((one) => one.ways * figure(one))) / sum(searched.map(({ ways }) => ways));
  }
}
