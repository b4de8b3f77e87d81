import type { Scores } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { faceValue, hasLastTurns } from '@/game/rules';
import { hasEnded, tileSetDoubt, unseenTiles } from '@/game/unseen';
import { type Place, setupAt } from './positions';

/** Whether a player has gone out, or the game or the player says that it is over. */
export function isOverAt({ game, index }: Place): boolean {
  const { isOver, result, isFlawed, rack } = game.positions[index];
  if (isOver || result) return true;
  if (isFlawed) return false;
  const setup = setupAt(game, index);
  return hasEnded(setup) && (rack === '' || !tileSetDoubt(setup));
}

/** The scores once the racks left are counted. `wasPassed` says that the last turn scored nothing. */
export function settledScores({ game, index }: Place, [mine, theirs]: Scores, wasPassed: boolean): Scores | null {
  const setup = setupAt(game, index);
  const unseen = unseenTiles(setup);
  const isSure = game.unsure.length + game.positions[index].unsureRackCount === 0 && !tileSetDoubt(setup);
  if (!isSure) return null;
  const rules = rulesOf(game);
  if (hasLastTurns(rules)) return [mine, theirs];
  // Passes cost each player their own rack under some rules. A resignation costs nothing, and may look the same.
  if (!hasEnded(setup)) return wasPassed && rules.scoreless?.losesOwnRack ? null : [mine, theirs];
  const [myRack, theirRack] = [faceValue(rules, setup.rack), faceValue(rules, unseen)];
  if (rules.ending === 'rackDoubled') return [mine + 2 * theirRack, theirs + 2 * myRack];
  return [mine + theirRack - myRack, theirs + myRack - theirRack];
}
