import type { Scores } from '@/game/position';
import { faceValue } from '@/game/rules';
import { hasEnded, tileSetDoubt, unseenTiles } from '@/game/unseen';
import { type Place, setupAt } from './positions';

/** Whether a player has gone out, or the game says that it is over. */
export function isOverAt({ game, index }: Place): boolean {
  const { isOver, isFlawed, rack } = game.positions[index];
  if (isOver || isFlawed) return isOver === true;
  const setup = setupAt(game, index);
  return hasEnded(setup) && (rack === '' || !tileSetDoubt(setup));
}

/** Whoever goes out gains the value of the other's rack, and the other loses it. Null where that is not known. */
export function settledScores({ game, index }: Place, [mine, theirs]: Scores): Scores | null {
  const setup = setupAt(game, index);
  const unseen = unseenTiles(setup);
  const isSure = game.unsure.length + game.positions[index].unsureRackCount === 0 && !tileSetDoubt(setup);
  if (!isSure || !hasEnded(setup)) return null;
  const gain = faceValue(unseen) - faceValue(setup.rack);
  return [mine + gain, theirs - gain];
}
