import { ALL_RULES } from '@/game/rule-sets';
import { ALPHABET, BLANK } from '@/game/rules';
import type { RackTileReading } from '@/protocol/picture';
import { areaOf, boxAround, centreOf, isSquarish, type Rect } from '@/utils/rect';
import { bestOf, indexOfLargest, sum } from '@/utils/statistics';
import { chanceOf, classifyClosely, isLetter, type Prediction } from './model/classify';
import { PLAIN } from './model/labels';
import { isWellFormed, type Pixels } from './pixels';
import { Pyramid } from './pyramid';
import { readRackLetter } from './rack/rack-letters';
import { letterChances, readValueCorners } from './squares/values';

const NO_TILE: RackTileReading = { tile: null, sure: false };
const LEAST_SIDE = 12;
const VISIBLE_ALPHA = 32;
/** Frames are tried at these multiples of the drawn size, for a tile with or without a margin, or a bare letter. */
const TILE_FRAMES = [1, 0.9, 0.8];
const LETTER_FRAMES = [1.1, 1.3, 1.7, 2.1];
/** A tile fills more of its bounds than this, and no letter but a narrow one does. */
const SOLID = 0.88;
const CLEAR = 0.9;
const LEAST_MAJORITY = 0.6;

function findDrawn({ width, height, data }: Pixels): (Rect & { filled: number }) | undefined {
  let filled = 0;
  let [left, right, top, bottom] = [width, -1, height, -1];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[4 * (y * width + x) + 3] < VISIBLE_ALPHA) continue;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
      filled++;
    }
  }
  return bottom < 0 ? undefined : { x: left, y: top, width: right - left + 1, height: bottom - top + 1, filled };
}

/** Reads the image of one rack slot: a letter on nothing, or a whole tile. A wholly clear image is a blank. */
export function readRackTile(pixels: Pixels): RackTileReading {
  if (!isWellFormed(pixels) || pixels.data.length === 0) return NO_TILE;
  const drawn = findDrawn(pixels);
  if (!drawn) return { tile: BLANK, sure: true };
  if (drawn.height < LEAST_SIDE) return NO_TILE;

  const pyramid = new Pyramid(pixels);
  const picture = { pyramid, ignore: [] };
  const { x, y } = centreOf(drawn);
  const side = Math.max(drawn.width, drawn.height);
  const whole = { x: 0, y: 0, width: pixels.width, height: pixels.height };

  // In a wide frame, the outline of a blank tile would pass for a letter.
  const isTile = isSquarish(drawn) && drawn.filled > SOLID * areaOf(drawn);
  const frames = (isTile ? TILE_FRAMES : LETTER_FRAMES).map((scale) => boxAround(x, y, side * scale));
  const predictions = classifyClosely(picture, isTile ? frames : [whole, ...frames]);
  const letters = predictions.filter(isLetter);
  if (letters.length === 0) {
    const blank = Math.max(...predictions.map((prediction) => chanceOf(prediction, PLAIN)));
    return blank > 0.5 ? { tile: BLANK, sure: blank > CLEAR } : NO_TILE;
  }
  // A frame that fits badly can be sure of a wrong letter, so the frames vote.
  const votes = [...ALPHABET].map((letter) => sum(letters.map((prediction) => chanceOf(prediction, letter) ** 2)));
  const favourite = ALPHABET[indexOfLargest(votes)];
  const best = bestOf(letters, (prediction) => chanceOf(prediction, favourite)) as Prediction;
  const { tile, sure } = readRackLetter(
    pyramid,
    best,
    letterChances(ALL_RULES, best, readValueCorners(picture, [best])[0]),
  );
  // In a narrow image, anything looks like an I.
  return { tile, sure: sure && isSquarish(whole) && Math.max(...votes) > LEAST_MAJORITY * sum(votes) };
}
