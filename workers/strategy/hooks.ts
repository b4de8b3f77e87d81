import { RACK_SIZE } from '@/game/rules';
import { crossCellOf, LANE_LENGTH, lowestBit } from '../search/cells';
import type { Grid } from '../search/grid';
import { BLANK_TILE, TILE_KINDS } from '../search/rack';
import type { UnseenCounts } from './unseen-counts';

/** A word from a hook seldom reaches a premium that is further away than this. */
const REACH = 4;
/** What the word along a hook's lane scores before premiums. */
const PLAIN_WORD_POINTS = 8;

/** Where each letter can be laid by itself, and what that is worth. The arrays are indexed by letter. */
export class Hooks {
  /** A mask of the letters that fit any hook. */
  fitting = 0;
  /** For the letters asked about: how many hooks take each, and its top score on one. */
  readonly counts = new Int32Array(TILE_KINDS);
  readonly topScores = new Int32Array(TILE_KINDS);
  /** The most that a word from one of those hooks may score, times the chance that the opponent has no tile for it. */
  readonly reserved = new Float64Array(TILE_KINDS);

  /** `letters` is a mask of those asked about. */
  find(grid: Grid, letters: number, unseen: UnseenCounts): void {
    this.fitting = 0;
    for (let rest = letters; rest !== 0; rest &= rest - 1) {
      const letter = lowestBit(rest);
      this.counts[letter] = this.topScores[letter] = this.reserved[letter] = 0;
    }
    for (let lane = 1; lane <= grid.size; lane++) {
      const filled = grid.filled[lane];
      const beside = grid.filled[lane - 1] | grid.filled[lane + 1] | (filled << 1) | (filled >> 1);
      for (let places = beside & ~filled & ((1 << grid.size) - 1); places !== 0; places &= places - 1) {
        const cell = lane * LANE_LENGTH + lowestBit(places);
        const fitting = grid.allowed[cell] & grid.allowed[crossCellOf(cell)];
        this.fitting |= fitting;
        if ((fitting & letters) !== 0) this.addHook(grid, cell, fitting & letters, chanceOfNone(fitting, unseen));
      }
    }
  }

  private addHook(grid: Grid, cell: number, letters: number, chanceReserved: number): void {
    const crossCell = crossCellOf(cell);
    const wordCount = Math.sign(grid.crossLength[cell]) + Math.sign(grid.crossLength[crossCell]);
    const boardPoints = grid.crossPoints[cell] + grid.crossPoints[crossCell];
    const multiplier = wordCount === 2 ? 0 : multiplierInReach(grid, grid.crossLength[cell] > 0 ? cell : crossCell);
    for (let rest = letters; rest !== 0; rest &= rest - 1) {
      const letter = lowestBit(rest);
      const points = grid.tilePoints[letter] * grid.letterMultiplier[cell];
      const score = (boardPoints + wordCount * points) * grid.wordMultiplier[cell];
      const withWord = score + multiplier * (points + PLAIN_WORD_POINTS);
      this.counts[letter]++;
      this.topScores[letter] = Math.max(this.topScores[letter], score);
      this.reserved[letter] = Math.max(this.reserved[letter], chanceReserved * withWord);
    }
  }
}

/** The best word multiplier that a word through a cell can reach over cells with no cross word, or 0 with no room. */
function multiplierInReach(grid: Grid, cell: number): number {
  let multiplier = 0;
  for (let step = -1; step <= 1; step += 2) {
    for (let at = cell + step, left = REACH; left > 0 && grid.allowed[at] !== 0; at += step, left--) {
      multiplier = Math.max(multiplier, grid.wordMultiplier[cell], grid.wordMultiplier[at]);
      if (grid.crossLength[at] > 0) break;
    }
  }
  return multiplier;
}

/** The chance that the opponent's rack holds none of these letters, and no blank. */
function chanceOfNone(letters: number, unseen: UnseenCounts): number {
  let others = unseen.total - unseen.counts[BLANK_TILE];
  for (let rest = letters; rest !== 0; rest &= rest - 1) others -= unseen.counts[lowestBit(rest)];
  let chance = 1;
  for (let drawn = 0; drawn < Math.min(RACK_SIZE, unseen.total) && chance > 0; drawn++)
    chance *= (others - drawn) / (unseen.total - drawn);
  return chance;
}
