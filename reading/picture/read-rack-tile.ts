import type { RackTileReading, Rect } from '../../game/reading';
import { centreOf } from '../../game/rect';
import { BLANK } from '../../game/rules';
import { boxAround } from './geometry';
import { chanceOf, classifyClosely, letterChance } from './model/classify';
import { PLAIN } from './model/labels';
import { isWellFormed, type Pixels } from './pixels';
import { Pyramid } from './pyramid';
import { readRackLetters } from './rack/rack-letters';

const NO_TILE: RackTileReading = { tile: null, sure: false };
const LEAST_SIDE = 12;
const VISIBLE_ALPHA = 32;
/** The sizes of frame to try, over the size of what is drawn: a tile with a margin, a tile, a bare letter. */
const FRAME_SCALES = [0.8, 1, 1.3, 1.8];
const CLEAR = 0.98;

function drawnBounds({ width, height, data }: Pixels): Rect | undefined {
  let [left, right, top, bottom] = [width, -1, height, -1];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[4 * (y * width + x) + 3] < VISIBLE_ALPHA) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  return bottom < 0 ? undefined : { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** Reads the image of one rack slot: a letter on nothing, or a whole tile. A wholly clear image is a blank. */
export function readRackTile(pixels: Pixels): RackTileReading {
  if (!isWellFormed(pixels) || pixels.data.length === 0) return NO_TILE;
  const drawn = drawnBounds(pixels);
  if (!drawn) return { tile: BLANK, sure: true };
  if (Math.max(drawn.width, drawn.height) < LEAST_SIDE) return NO_TILE;

  const pyramid = new Pyramid(pixels);
  const scene = { pyramid, ignore: [] };
  const { x, y } = centreOf(drawn);
  const side = Math.max(drawn.width, drawn.height);
  const [whole] = classifyClosely(pyramid, [{ x: 0, y: 0, width: pixels.width, height: pixels.height }]);
  if (Math.max(...whole.kinds) > CLEAR && letterChance(whole) > CLEAR) return readRackLetters(scene, [whole])[0];

  const looks = [
    whole,
    ...classifyClosely(
      pyramid,
      FRAME_SCALES.map((scale) => boxAround(x, y, side * scale)),
    ),
  ];
  const letters = looks
    .filter((look) => letterChance(look) > 0.5)
    .sort((a, b) => Math.max(...b.kinds) - Math.max(...a.kinds));
  if (letters.length === 0) {
    const blank = Math.max(...looks.map((look) => chanceOf(look, PLAIN)));
    return blank > 0.5 ? { tile: BLANK, sure: blank > CLEAR } : NO_TILE;
  }
  const [best, ...others] = readRackLetters(scene, letters);
  return { tile: best.tile, sure: best.sure && others.every(({ tile, sure }) => tile === best.tile || !sure) };
}
