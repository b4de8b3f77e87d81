import { RACK_SIZE } from '@/game/rules';
import { type Random, shuffle } from '@/utils/random';
import type { Guess } from '../inference/weigh-trials';
import { toTiles } from '../search/rack';

/** Steps of this size spread any run of deals evenly over the guesses. */
const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

/** Puts the unseen tiles in one order after another. The last seven are the opponent's, and the rest are the bag. */
export class Dealer {
  private dealt = 0;
  private spot: number;

  constructor(
    private readonly unseen: number[],
    private readonly guesses: readonly Guess[],
    private readonly random: Random,
  ) {
    this.spot = guesses.length > 0 ? random() : 0;
  }

  next(): readonly number[] {
    return this.guesses.length > 0 ? this.nextByGuess() : this.nextInRound();
  }

  /** Dealing round one shuffle gives each tile to each player equally often, which fresh shuffles would not. */
  private nextInRound(): readonly number[] {
    const { unseen } = this;
    if (this.dealt++ % Math.floor(unseen.length / RACK_SIZE) === 0) shuffle(unseen, this.random);
    else unseen.unshift(...unseen.splice(-RACK_SIZE));
    return unseen;
  }

  private nextByGuess(): readonly number[] {
    this.spot = (this.spot + GOLDEN_STEP) % 1;
    let left = this.spot;
    const guess = this.guesses.find(({ share }) => {
      left -= share;
      return left < 0;
    });
    const kept = toTiles(guess?.kept ?? '');
    const rest = [...this.unseen];
    for (const tile of kept) rest.splice(rest.indexOf(tile), 1);
    return [...shuffle(rest, this.random), ...kept];
  }
}
