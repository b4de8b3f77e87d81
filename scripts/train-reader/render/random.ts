import { createHash } from 'node:crypto';

/** Seeded choices, for pictures that come out the same on every run. */
export class Random {
  private state: number;

  constructor(seed: string | number) {
    this.state = createHash('md5').update(String(seed)).digest().readInt32LE() || 1;
  }

  between(low: number, high: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return low + ((Math.imul(this.state, 0x2545f491) >>> 0) / 2 ** 32) * (high - low);
  }

  /** Gives a number within `spread` of zero, and mostly near zero. */
  near(spread: number): number {
    return this.between(0, spread) - this.between(0, spread);
  }

  below(count: number): number {
    return Math.floor(this.between(0, count));
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }
}
