import type { Position } from '@/game/position';
import { tilesMissing } from '@/game/rules';
import { bagSize, unseenTiles } from '@/game/unseen';
import { seededRandom, shuffle } from '@/utils/random';
import { mean, range } from '@/utils/statistics';
import { toTiles } from '../search/rack';
import type { KeptValues } from '../strategy/kept-values';

/** These give the mean to about half a point. */
const OTHER_DRAWS = 400;

/** What the rack is worth, less the mean of the racks that `kept` could have become. `values` are of this position. */
export function luckOfDraw(values: KeptValues, position: Position, kept: string): number {
  const drawn = tilesMissing(position.rack, kept);
  const pool = toTiles(unseenTiles(position) + drawn);
  const random = seededRandom(pool.length);
  const withKept = (tiles: readonly number[]): number =>
    values.ofDrawnRack([...toTiles(kept), ...tiles], bagSize(position));
  const others = range(OTHER_DRAWS).map(() => withKept(shuffle(pool, random).slice(0, drawn.length)));
  return withKept(toTiles(drawn)) - mean(others);
}
