import { softmax } from '@/reading/picture/model/labels';
import type { MatrixMemory } from '@/reading/picture/model/matrix-memory';
import { BLANK_VALUE, stripOf } from '@/reading/picture/text/strip';
import {
  GAP,
  STEP_COUNT,
  STRIP_HEIGHT,
  STRIP_LENGTH,
  SYMBOLS,
  TEXT_NETWORK,
} from '@/reading/picture/text/text-network';
import type { Rect } from '@/utils/rect';
import { bestOf, indexOfLargest, sum } from '@/utils/statistics';
import { Learner } from '../learner';
import type { Random } from '../render/random';
import type { LineExample } from './line-examples';

/** The column of a strip whose symbol a step names. */
const columnOfStep = (step: number): number => 2 * step + 2;

interface Target {
  readonly symbol: string;
  readonly column: number;
}

/** A step within the first distance of a symbol's centre must name it. Within the second, it may name it or a gap. */
const [MUST_NAME, MAY_NAME] = [1, 1.9];
/** A wrong digit is worse than a wrong letter, since labels are matched loosely. */
const DIGIT_WEIGHT = 2;
const TRIES_TO_FILL = 10;

/** Frames the line as the finder of lines might, a little off on every side. */
function framingOf(random: Random, { x, y, width, height }: Rect): Rect {
  const [left, top, right, bottom] = [0, 0, 0, 0].map(() => 0.2 + random.near(0.9 + 0.07 * height));
  return {
    x: x - left,
    y: y - top,
    width: Math.max(1, width + left + right),
    height: Math.max(3, height + top + bottom),
  };
}

export class TextLearner extends Learner {
  constructor(memory: MatrixMemory, random: Random) {
    super(memory, random, TEXT_NETWORK);
  }

  /** Gathers the gradient of one strip, which is filled with lines from the pool, end to end. */
  addGradient(pool: readonly LineExample[]): void {
    const { patches } = this.network;
    const targets: Target[] = [];
    patches.fill(BLANK_VALUE);
    for (let used = 0, tries = 0; tries < TRIES_TO_FILL && used < STRIP_LENGTH - 36; tries++) {
      const { pyramid, box, isLight, symbols } = this.random.pick(pool);
      const { values, area, length } = stripOf(pyramid, { box: framingOf(this.random, box), isLight });
      if (used + length > STRIP_LENGTH) continue;
      patches.set(values, used * STRIP_HEIGHT);
      for (const { symbol, x } of symbols) {
        const column = ((x - area.x) / area.width) * length;
        if (column > 0 && column < length) targets.push({ symbol, column: used + column });
      }
      used += length;
    }
    this.backpropagate((slope) => {
      for (let step = 0; step < STEP_COUNT; step++) this.addLoss(slope, step, targets);
    });
  }

  private addLoss(slope: Float32Array, step: number, targets: readonly Target[]): void {
    const distanceTo = ({ column }: Target): number => Math.abs(column - columnOfStep(step));
    const nearest = bestOf(targets, (target) => -distanceTo(target)) ?? { symbol: GAP, column: 0 };
    const distance = distanceTo(nearest);
    const allowed = distance <= MUST_NAME ? nearest.symbol : distance <= MAY_NAME ? nearest.symbol + GAP : GAP;
    const start = step * SYMBOLS.length;
    const chances = softmax(this.network.scores, start, SYMBOLS.length);
    const allowedChance = sum([...allowed].map((symbol) => chances[SYMBOLS.indexOf(symbol)])) + Number.MIN_VALUE;
    const isDigit = /^\d$/.test(allowed);
    for (const [choice, chance] of chances.entries()) {
      const wanted = allowed.includes(SYMBOLS[choice]) ? chance / allowedChance : 0;
      // A tiny gradient would become a denormal number, and those are very slow.
      if (Math.abs(chance - wanted) > 1e-6) slope[start + choice] = (isDigit ? DIGIT_WEIGHT : 1) * (chance - wanted);
    }
    const isWrong = !`${allowed}${GAP}`.includes(SYMBOLS[indexOfLargest(chances)]);
    if (distance <= MUST_NAME) this.tally(isDigit ? 'digit' : 'other', isWrong);
  }
}
