// Estimates how much one lane offers the opponent, without searching for any word. The threat is a sum over every span
// of cells that a word could take. A span's threat is a product of fitted factors (`threat-terms.ts`), which stand for
// the chance that a rack has a word for it and for what that word would score.
//
// `ofSpansFrom` grows a span one cell at a time. It keeps the running product of the factors of its cells and of its
// runs of board tiles, and multiplies that by the factors of the whole span wherever a word could end.

import { ALL_LETTERS, countBits, NO_NODE, rootOf } from '@/dict/word-graph';
import { RACK_SIZE } from '@/game/rules';
import { LANE_LENGTH, lowestBit, placeOf } from '../search/cells';
import { type Grid, NO_LETTER } from '../search/grid';
import { LaneCells, letterKind } from './lane-cells';
import * as Terms from './threat-terms';
import type { UnseenCounts } from './unseen-counts';

const PLAIN_TILE_POINTS = 2;
const MOST_RUNS = 2;
const MOST_HOOKS = 4;
const SCORE_STEPS = Uint8Array.from({ length: 1024 }, (_, score) => Terms.STEPS_PER_DOUBLING * Math.log2(score + 1));

export class LaneThreat {
  /** Where set, each span adds its threat here for each of its factors. That is the gradient which training needs. */
  gradient: Float64Array | undefined = undefined;
  private readonly cells = new LaneCells();
  private readonly usedTerms = new Int32Array(64);
  private usedCount = 0;
  private mostTiles = RACK_SIZE;

  constructor(private readonly factors: Float64Array) {}

  setUnseen(unseen: UnseenCounts): void {
    this.cells.setUnseen(unseen);
    this.mostTiles = Math.min(RACK_SIZE, unseen.total);
  }

  of(grid: Grid, lane: number): number {
    const filled = grid.filled[lane];
    const hooks = grid.hooks(lane);
    if ((filled | hooks) === 0) return 0;
    this.cells.read(grid, lane * LANE_LENGTH);
    let inReach = filled | hooks;
    for (let distance = 1; distance <= RACK_SIZE; distance++) inReach |= inReach >> 1;
    let total = 0;
    for (let starts = inReach & ~(filled << 1); starts !== 0; starts &= starts - 1) {
      total += this.ofSpansFrom(grid, lane * LANE_LENGTH + lowestBit(starts));
    }
    return total;
  }

  private factor(term: number): number {
    if (this.gradient) this.usedTerms[this.usedCount++] = term;
    return this.factors[term];
  }

  private ofSpansFrom(grid: Grid, start: number): number {
    const { cells } = this;
    const { letters } = grid;
    this.usedCount = 0;
    let total = 0;
    let product = 1;
    let laid = 0;
    let laidSinceRun = 0;
    let hooks = 0;
    let runs = 0;
    let excess = 0;
    let multiplier = 1;
    let mainPoints = 0;
    let crossScore = 0;
    let previous = Terms.WORD_START;
    let lastLetter = NO_LETTER;
    for (let cell = start; ; cell++) {
      if (letters[cell] !== NO_LETTER) {
        if (++runs > MOST_RUNS) return total;
        const run = cell;
        while (letters[cell] !== NO_LETTER) mainPoints += grid.points[cell++];
        product *= this.ofRun(grid, run, cell, laid);
        if (product === 0) return total;
        if (runs > 1)
          product *= this.factor(
            Terms.RUN_GAP.at(2 * letterKind(lastLetter) + letterKind(letters[run]) - 3, laidSinceRun),
          );
        lastLetter = letters[cell - 1];
        previous = letterKind(lastLetter) === 1 ? Terms.BOARD_VOWEL : Terms.BOARD_CONSONANT;
        laidSinceRun = 0;
      }

      if (laid > 1 && (hooks + runs > 0 || (grid.isEmpty && placeOf(cell) > grid.size >> 1))) {
        const shared = this.usedCount;
        const scoreStep = SCORE_STEPS[Math.min((mainPoints * multiplier + crossScore) | 0, SCORE_STEPS.length - 1)];
        let threat =
          product *
          this.factor(Terms.SPAN_SCORE.at(0, scoreStep)) *
          this.factor(Terms.TILES_BY_SCORE.at(laid, scoreStep >> 2));
        threat *=
          this.factor(Terms.SHAPE.at(laid, Math.min(hooks, 3) + 4 * runs)) *
          this.factor(Terms.MULTIPLIERS.at(multiplier - 1, excess));
        if (runs > 0) threat *= this.factor(Terms.LETTER_BEFORE_END.at(lastLetter, laidSinceRun));
        if (previous < Terms.WORD_START) threat *= this.factor(Terms.LAST_CELL.at(previous, laid));
        if (this.gradient)
          for (let index = 0; index < this.usedCount; index++) this.gradient[this.usedTerms[index]] += threat;
        this.usedCount = shared;
        total += threat;
      }

      if (laid === this.mostTiles || grid.allowed[cell] === 0) return total;
      const place = placeOf(cell);
      const kind = cells.kind[place];
      product *= this.factor(cells.term[place]) * this.factor(Terms.CELL_SEQUENCE.at(kind, previous));
      if (kind !== Terms.FREE) {
        if (++hooks > MOST_HOOKS) return total;
        product *= this.factor(cells.heavyTerm[place]);
      }
      previous = kind;
      laid++;
      laidSinceRun++;
      mainPoints += PLAIN_TILE_POINTS + cells.premiumPoints[place];
      crossScore += cells.crossScore[place];
      excess += grid.letterMultiplier[cell] - 1;
      multiplier *= grid.wordMultiplier[cell];
    }
  }

  private ofRun(grid: Grid, run: number, end: number, laid: number): number {
    const product =
      this.factor(Terms.LETTER_AFTER_START.at(grid.letters[run], laid)) *
      this.factor(Terms.RUN_LENGTH.at(end - run - 1, laid));
    if (laid > 0 || end === run + 1) return product;
    const node = grid.follow(grid.graph, rootOf(grid.graph), run, end);
    const followers = node === NO_NODE ? 0 : countBits(grid.graph[node] & ALL_LETTERS & grid.allowed[end]);
    return followers === 0 ? 0 : product * this.factor(Terms.RUN_FOLLOWERS.at(end - run - 2, followers >> 1));
  }
}
