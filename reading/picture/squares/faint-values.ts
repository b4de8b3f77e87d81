import type { PlacedTile } from '@/game/board';
import { TILE_VALUES } from '@/game/rules';
import { hasLightInk, type Prediction } from '../model/classify';
import type { ValueCorner } from './values';

/**
 * A small picture loses a thin 1 before any other value, and light ink before dark. So a missing value is believed
 * only where most tiles that are as faint show theirs. Elsewhere it counts as hidden, which marks the tile.
 */
export function withFaintValuesHidden(
  predictions: readonly Prediction[],
  tiles: readonly PlacedTile[],
  corners: readonly ValueCorner[],
): ValueCorner[] {
  const isThin = (index: number): boolean => TILE_VALUES[tiles[index].letter] === 1;
  return corners.map((corner, index) => {
    const isAsFaint = (other: number): boolean =>
      other !== index &&
      hasLightInk(predictions[other]) === hasLightInk(predictions[index]) &&
      (isThin(other) || !isThin(index));
    const peers = corners.filter((_, other) => isAsFaint(other));
    const isBelieved = peers.filter(({ shown }) => shown > 0.8).length > (2 / 3) * peers.length;
    return isBelieved ? corner : { ...corner, absent: 0, hidden: corner.hidden + corner.absent };
  });
}
