// What look-ahead finds that the kept values and the board's danger miss, since those two know nothing of each other or
// of the scores: whether the kept tiles have anywhere to go, which hooks only they can use, and whether to take risks.
// It is a weighted sum of the terms in `outlook-terms.ts`.

import { ALL_LETTERS, countBits } from '@/dict/word-graph';
import { RACK_SIZE } from '@/game/rules';
import { spreadDeviation } from '@/game/win-chance';
import { lowestBit } from '../search/cells';
import type { Grid } from '../search/grid';
import { BLANK_TILE, Rack } from '../search/rack';
import { Hooks } from './hooks';
import * as Terms from './outlook-terms';
import type { FactorTable } from './threat-terms';
import type { UnseenCounts } from './unseen-counts';

/** Points are weighed in tens, so that all the amounts are of a like size. */
const TEN = 10;
/** In standard deviations of the final spread. A larger lead is played like this one. */
const MOST_LEAD = 1.5;
const USUAL_TURN = 28;

export interface Turn {
  /** The board after it. */
  readonly grid: Grid;
  readonly kept: number;
  readonly laid: number;
  readonly score: number;
  readonly keptValue: number;
  readonly boardValue: number;
}

export class Outlook {
  /** Where set, each term's amount is added here. Training fits the weights to those. */
  amounts: Float64Array | undefined = undefined;
  /** The part of the last value that comes from the tiles kept. The rest is put down to the board. */
  keptPart = 0;
  private readonly hooks = new Hooks();
  private rack = new Rack();
  private lead = 0;
  private danger = 0;
  private total = 0;

  constructor(
    private readonly weights: readonly number[],
    private readonly unseen: UnseenCounts,
  ) {}

  /** `danger` is that of the board before the turn. `unseen` must be set first. */
  prepare(rack: Rack, danger: number, lead: number | undefined): void {
    this.rack = rack;
    this.danger = danger;
    const deviations = lead === undefined ? 0 : (lead + USUAL_TURN / 2) / spreadDeviation(this.unseen.total + rack.size);
    this.lead = Math.max(-MOST_LEAD, Math.min(MOST_LEAD, deviations));
  }

  of(turn: Turn): number {
    const { rack, unseen } = this;
    const supply = Terms.supplyOf(Math.max(0, unseen.bagSize - turn.laid));
    const keptLetters = rack.letters[turn.kept & ~rack.slotsOf[BLANK_TILE]];
    this.hooks.find(turn.grid, keptLetters, unseen);
    this.total = 0;
    this.addKeptLetters(keptLetters, supply);
    this.add(Terms.KEPT_BY_DANGER.at(supply, 0), (turn.keptValue * (this.danger - 12)) / TEN ** 2);
    this.add(Terms.KEPT_BY_DANGER.at(supply, 1), (countBits(turn.kept & rack.slotsOf[BLANK_TILE]) * (this.danger - turn.boardValue - 12)) / TEN);
    this.add(Terms.KEPT_BY_DANGER.at(supply, 2), (turn.keptValue * turn.boardValue) / TEN ** 2);
    this.keptPart = this.total;
    this.addParts(Terms.PARTS, turn, 1);
    this.addParts(Terms.PARTS_BY_LEAD, turn, this.lead);
    this.addUnseenLetters(Math.min(turn.laid, unseen.bagSize), supply);
    return this.total;
  }

  private add(term: number, amount: number): void {
    this.total += this.weights[term] * amount;
    if (this.amounts) this.amounts[term] += amount;
  }

  private addParts(table: FactorTable, { score, keptValue, boardValue, laid }: Turn, factor: number): void {
    const { bagSize } = this.unseen;
    const stage = Terms.stageOf(bagSize);
    this.add(table.at(stage, 0), (factor * score) / TEN);
    this.add(table.at(stage, 1), (factor * keptValue) / TEN);
    this.add(table.at(stage, 2), (factor * boardValue) / 3);
    this.add(table.at(stage, 3), (factor * laid) / 2);
    this.add(table.at(stage, 4), laid >= bagSize ? factor : 0);
  }

  private addKeptLetters(letters: number, supply: number): void {
    const { counts, topScores, reserved } = this.hooks;
    let best = 0;
    for (let rest = letters; rest !== 0; rest &= rest - 1) {
      const letter = lowestBit(rest);
      const group = Terms.GROUP_OF[letter];
      if (counts[letter] <= 1) this.add((counts[letter] === 0 ? Terms.NO_HOOK : Terms.ONE_HOOK).at(supply, group), 1);
      this.add(Terms.HOOK_SCORE.at(supply, group), topScores[letter] / TEN);
      this.add(Terms.RESERVED.at(supply, group), reserved[letter] / TEN);
      best = Math.max(best, reserved[letter]);
    }
    this.add(Terms.BEST_RESERVED.at(supply, 0), best / TEN);
    this.add(Terms.BEST_RESERVED.at(supply, 1), (Math.min(best, 60) / TEN) ** 2 / 3);
  }

  private addUnseenLetters(drawn: number, supply: number): void {
    const { counts, total } = this.unseen;
    for (let rest = ALL_LETTERS & ~this.hooks.fitting; rest !== 0; rest &= rest - 1) {
      const letter = lowestBit(rest);
      const share = counts[letter] / total;
      this.add(Terms.THEIRS_WITHOUT_HOOK.at(supply, Terms.GROUP_OF[letter]), RACK_SIZE * share);
      this.add(Terms.DRAWN_WITHOUT_HOOK.at(supply, Terms.GROUP_OF[letter]), drawn * share);
    }
  }
}
