import type { Scores } from './position';

/** What the rest of a game is expected to bring. */
export interface Prospect {
  /** The player's mean gain in spread. */
  readonly gain: number;
  /** The standard deviation of that gain. */
  readonly deviation: number;
}

/** The standard deviation of the result of an endgame that was not searched to its end, or may be misread. */
export const ENDGAME_DEVIATION = 9;
/** This factor makes the logistic curve match the normal distribution. */
const STEEPNESS = 1.7;

/** The chance of winning where the final lead is expected to be `lead`. A draw counts as half. */
export function winChance(lead: number, deviation: number): number {
  return deviation === 0 ? (1 + Math.sign(lead)) / 2 : 1 / (1 + Math.exp((-STEEPNESS * lead) / deviation));
}

export const chanceFrom = ([mine, theirs]: Scores, { gain, deviation }: Prospect): number =>
  winChance(mine - theirs + gain, deviation);

/** Beyond these chances every play has much the same, and points tell them apart better. */
export const isTellingChance = (chance: number): boolean => chance > 0.05 && chance < 0.95;

export type Outcome = 'win' | 'tie' | 'loss';

export const outcomeOfLead = (finalLead: number): Outcome => (finalLead > 0 ? 'win' : finalLead < 0 ? 'loss' : 'tie');

/** How much one point adds to a chance of winning. */
export function chancePerPoint(chance: number, deviation: number): number {
  return (STEEPNESS * chance * (1 - chance)) / deviation;
}

/** Adding half a win and half a loss keeps a few lopsided games from passing for certainty. */
export function cautiousChance(wins: number, games: number): number {
  return (wins + 0.5) / (games + 1);
}
