import { ALL_LETTERS } from '@/dict/word-graph';
import { RACK_SIZE } from '@/game/rules';
import { LANE_LENGTH, lowestBit } from '../search/cells';
import { type Grid, NO_LETTER } from '../search/grid';
import { BLANK_TILE, maskOf, VOWELS } from '../search/rack';
import * as Terms from './threat-terms';
import { UnseenCounts } from './unseen-counts';

const LETTER_S = maskOf('S');
const HEAVY_POINTS = 8;

function hookKind(letters: number): number {
  if (letters === LETTER_S) return Terms.S_ONLY;
  if ((letters & VOWELS) === 0) return Terms.CONSONANTS_ONLY;
  return (letters & ~VOWELS) === 0 ? Terms.VOWELS_ONLY : Terms.EITHER;
}

/** 0 for no tile, 1 for a vowel, 2 for a consonant. */
export const letterKind = (letter: number): number => (letter === NO_LETTER ? 0 : 2 - ((VOWELS >> letter) & 1));

/** What each empty cell of one lane offers to an opponent who holds seven of the unseen tiles. Indexed by place. */
export class LaneCells {
  readonly kind = new Int32Array(LANE_LENGTH);
  /** The indexes of the cell's own factors. The second applies only to a hook. */
  readonly term = new Int32Array(LANE_LENGTH);
  readonly heavyTerm = new Int32Array(LANE_LENGTH);
  /** The likely points from its letter premium, and from its cross word. */
  readonly premiumPoints = new Float64Array(LANE_LENGTH);
  readonly crossScore = new Float64Array(LANE_LENGTH);
  private unseen = new UnseenCounts();
  private freePoints = 0;
  // `likelyPoints` leaves here how many unseen tiles fit the cell, and how many of those are worth `HEAVY_POINTS`.
  private fitting = 0;
  private heavy = 0;

  setUnseen(unseen: UnseenCounts): void {
    this.unseen = unseen;
    this.freePoints = this.likelyPoints(ALL_LETTERS);
  }

  read(grid: Grid, laneStart: number): void {
    const { letters } = grid;
    for (let place = 0, cell = laneStart; place < grid.size; place++, cell++) {
      const allowed = grid.allowed[cell];
      if (allowed === 0) continue;
      const multiplier = grid.letterMultiplier[cell];
      if (grid.crossLength[cell] === 0) {
        this.kind[place] = Terms.FREE;
        const neighbours = 3 * letterKind(letters[cell - 1]) + letterKind(letters[cell + 1]);
        this.term[place] = Terms.PREMIUM_NEIGHBOURS.at(multiplier - 1, neighbours);
        this.premiumPoints[place] = this.freePoints * (multiplier - 1);
        this.crossScore[place] = 0;
        continue;
      }
      const points = this.likelyPoints(allowed);
      const chance =
        this.fitting === 0 ? Math.min(1, this.unseen.counts[BLANK_TILE]) : 1 + this.chanceStep(this.fitting);
      this.kind[place] = hookKind(allowed);
      this.term[place] = Terms.HOOK_CHANCE.at(this.kind[place], chance);
      this.heavyTerm[place] = Terms.HOOK_HEAVY.at(
        multiplier * grid.wordMultiplier[cell] - 1,
        this.chanceStep(this.heavy),
      );
      this.premiumPoints[place] = points * (multiplier - 1);
      this.crossScore[place] = (grid.crossPoints[cell] + points * multiplier) * grid.wordMultiplier[cell];
    }
  }

  /** Returns 0 for no tiles, and one more for each doubling of the number of them that a rack is expected to hold. */
  private chanceStep(tiles: number): number {
    const sixteenths = (16 * RACK_SIZE * tiles) / Math.max(RACK_SIZE, this.unseen.total);
    return 32 - Math.clz32(sixteenths);
  }

  /**
   * The likely value of the tile laid on a cell. Players favour valuable tiles, so each is weighted by its own value.
   */
  private likelyPoints(allowed: number): number {
    const { counts, tilePoints } = this.unseen;
    let fitting = 0;
    let heavy = 0;
    let points = 0;
    let squares = 0;
    for (let letters = allowed; letters !== 0; letters &= letters - 1) {
      const letter = lowestBit(letters);
      const count = counts[letter];
      fitting += count;
      if (tilePoints[letter] >= HEAVY_POINTS) heavy += count;
      points += count * tilePoints[letter];
      squares += count * tilePoints[letter] * tilePoints[letter];
    }
    this.fitting = fitting;
    this.heavy = heavy;
    return points === 0 ? 0 : squares / points;
  }
}
