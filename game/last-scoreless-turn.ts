import { hasTiles } from './board';
import type { Position } from './position';
import { WWF } from './rule-sets/wwf';

/**
 * How the game ends for a player who passes or swaps now, after `scorelessTurns` such turns in a row. It is undefined
 * where the game goes on, as it always does at 0 to 0.
 */
export function endingByPass(
  { board, scores }: Position,
  scorelessTurns = 0,
): 'win' | 'tie' | 'loss' | 'unknown' | undefined {
  if (scorelessTurns + 1 < WWF.scoreless!.turns) return undefined;
  if (!scores) return hasTiles(board) ? 'unknown' : undefined;
  const [mine, theirs] = scores;
  if (mine === theirs) return mine === 0 ? undefined : 'tie';
  return mine > theirs ? 'win' : 'loss';
}
