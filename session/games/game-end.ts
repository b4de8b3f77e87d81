import type { Scores } from '@/game/position';
import { WWF } from '@/game/rule-sets/wwf';
import { faceValue } from '@/game/rules';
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

/** Whoever goes out gains the value of the other's rack, and the other loses it. Any other end changes no score. */
export function settledScores({ game, index }: Place, [mine, theirs]: Scores): Scores | null {
  const setup = setupAt(game, index);
  const unseen = unseenTiles(setup);
  const isSure = game.unsure.length + game.positions[index].unsureRackCount === 0 && !tileSetDoubt(setup);
  if (!isSure) return null;
  if (!hasEnded(setup)) return [mine, theirs];
  const gain = faceValue(WWF, unseen) - faceValue(WWF, setup.rack);
  return [mine + gain, theirs - gain];
}
