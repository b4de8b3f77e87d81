import type { RackTileReading } from '../../game/reading';
import type { Pixels } from './pixels';

export function readRackTile(_pixels: Pixels): RackTileReading {
  return { tile: null, sure: false };
}
