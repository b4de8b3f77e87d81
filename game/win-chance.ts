/** In self-play, each tile still to be played adds about this much to the variance of the final spread. */
const VARIANCE_PER_TILE = 70;
/** The standard deviation of the result of an endgame that was played out quickly, or not searched to its end. */
export const ENDGAME_DEVIATION = 9;
/** Being next to move is worth half of a usual turn. */
export const TURN_POINTS = 14;
/** This factor makes the logistic curve match the normal distribution. */
const STEEPNESS = 1.7;

/** The standard deviation of the final spread, with this many tiles still to be played. */
export function spreadDeviation(tilesToPlay: number): number {
  return Math.sqrt(VARIANCE_PER_TILE * tilesToPlay);
}

/** The chance of winning where the final lead is expected to be `lead`, with `deviation` as its standard deviation. */
export function winChance(lead: number, deviation: number): number {
  return deviation === 0 ? (1 + Math.sign(lead)) / 2 : 1 / (1 + Math.exp((-STEEPNESS * lead) / deviation));
}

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
