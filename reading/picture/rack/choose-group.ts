// Chooses the player's rack among the groups of tiles around a board. Avatars, logos, headings, buttons, dictionary
// entries and the opponent's rack are drawn as tiles too.

import { ALPHABET, RACK_SIZE } from '@/game/rules';
import { unitOf } from '@/reading/numbers/text-line';
import { centreOf, gapBetween, type Rect, shareInside } from '@/utils/rect';
import { indexOfLargest, median } from '@/utils/statistics';
import { type Colour, chroma, colourDistance, medianColour } from '../colour';
import { type KnownBoard, squareIn } from './candidates';
import { boundsOfTiles, type TileGroup } from './groups';
import { BLANK_COUNT, isBare, isLetter, SAME_TILE_COLOUR, showsValue } from './likeness';

/** What counts for or against a group. Lengths are in squares of the large board. */
interface Look {
  readonly group: TileGroup;
  readonly bounds: Rect;
  readonly side: 'below' | 'beside' | 'above';
  readonly distance: number;
  readonly size: number;
  readonly count: number;
  readonly letterCount: number;
  readonly hasValues: boolean;
  /** It stands above the board and spells a word. */
  readonly mayBeHeading: boolean;
  readonly face: Colour;
  readonly contrast: number;
  /** The distance in colour to the nearest tile on the board. */
  readonly strangeness: number;
}

export interface Choice {
  readonly group: TileGroup;
  /** Another group is nearly as likely, or this one looks like a heading or the waiting player's. */
  readonly isDoubtful: boolean;
}

/** A group that lies more than this within another has some of the same tiles. */
const MOST_SHARED = 0.12;
const SIDE_MERITS = { below: 4, beside: 2, above: 0 };
/** With a smaller lead than the first over another group no rack is given, and under the second it is marked. */
const [LEAST_LEAD, CLEAR_LEAD] = [0.75, 1.75];
/** A face with less chroma than this is grey, and one with this much more than another is the brighter. */
const GREY = 24;

function lookOf(group: TileGroup, { rect, tileFaces }: KnownBoard, isWord: (capitals: string) => boolean): Look {
  const pitch = unitOf(rect);
  const tiles = group.lines.flat();
  const predictions = tiles.map(({ prediction }) => prediction);
  const letters = predictions.filter(isLetter);
  const bounds = boundsOfTiles(tiles);
  const { x, y } = centreOf(bounds);
  const isBelow =
    group.axis === 'x' && y > rect.y + rect.height && Math.abs(x - centreOf(rect).x) < rect.width / 2 + pitch;
  const face = medianColour(predictions.map((prediction) => prediction.face));
  return {
    group,
    bounds,
    side: isBelow ? 'below' : y < rect.y ? 'above' : 'beside',
    distance: gapBetween(bounds, rect) / pitch,
    size: median(tiles.map(({ shape }) => squareIn(shape).width)) / pitch,
    count: letters.length + Math.min(BLANK_COUNT, predictions.filter(isBare).length),
    letterCount: letters.length,
    hasValues: letters.filter(showsValue).length > letters.length / 2,
    mayBeHeading:
      y < rect.y &&
      isWord(letters.map(({ kinds }) => ALPHABET[indexOfLargest(kinds.slice(0, ALPHABET.length))]).join('')),
    face,
    contrast: median(letters.map(({ face, ink }) => colourDistance(face, ink))) ?? 0,
    strangeness: Math.min(...tileFaces.map((other) => colourDistance(face, other))),
  };
}

const isTileColoured = ({ strangeness }: Look): boolean => strangeness < 1.5 * SAME_TILE_COLOUR;

/** Under the board one tile is enough for a rack. Elsewhere it takes a whole rack, or several tiles that look the part. */
function isCredible(look: Look): boolean {
  const { side, size, count, letterCount, hasValues, mayBeHeading, strangeness } = look;
  if (letterCount === 0) return side === 'below' && count > 0 && size > 0.9 && strangeness < SAME_TILE_COLOUR;
  if (letterCount > RACK_SIZE && (side !== 'below' || !hasValues)) return false;
  if (side === 'below') return letterCount > 2 || (size > 0.9 && (isTileColoured(look) || (hasValues && count > 1)));
  if (count >= RACK_SIZE) return true;
  if (mayBeHeading) return false;
  return (letterCount > 2 && size > 0.9 && (hasValues || isTileColoured(look))) || (letterCount > 4 && size > 1.1);
}

/** The rack of a player who waits is greyed or dimmed. */
function isFadedBeside(look: Look, other: Look): boolean {
  if (other.letterCount < 3 || look.strangeness + 10 < other.strangeness) return false;
  const isGreyer = chroma(other.face) > chroma(look.face) + GREY && other.contrast > 0.8 * look.contrast;
  return isGreyer || other.contrast > 1.35 * look.contrast;
}

function meritOf(look: Look, all: readonly Look[]): number {
  const { side, distance, count, letterCount, hasValues, mayBeHeading } = look;
  // A few bright tiles, as of a logo, say less against a rack than a second rack does.
  const fading = all.map((other) => (isFadedBeside(look, other) ? (other.count >= count - 2 ? 6 : 3) : 0));
  return (
    Math.min(letterCount > 0 ? count : 0, RACK_SIZE) +
    2 * Number(hasValues) +
    3 * Number(isTileColoured(look)) +
    SIDE_MERITS[side] -
    distance / 6 -
    2 * Number(mayBeHeading) -
    Math.max(...fading)
  );
}

/** Where both racks lie face up and look alike, their places are only a hint of whose turn it is. */
function isTwin(look: Look, other: Look): boolean {
  const isAlike =
    colourDistance(look.face, other.face) < SAME_TILE_COLOUR && Math.abs(look.size / other.size - 1) < 0.1;
  return isAlike && other.count >= RACK_SIZE && !other.mayBeHeading && !isFadedBeside(other, look);
}

/** Returns nothing where no group is like a rack, or where two are equally so. */
export function chooseGroup(
  groups: readonly TileGroup[],
  board: KnownBoard,
  isWord: (capitals: string) => boolean,
): Choice | undefined {
  const looks = groups.map((group) => lookOf(group, board, isWord)).filter(isCredible);
  const [best, ...rest] = looks
    .map((look) => ({ ...look, merit: meritOf(look, looks) }))
    .sort((a, b) => b.merit - a.merit);
  if (!best) return undefined;
  const rivals = rest.filter(({ bounds }) => shareInside(bounds, best.bounds) < MOST_SHARED);
  const lead = best.merit - Math.max(...rivals.map(({ merit }) => merit));
  if (lead < LEAST_LEAD) return undefined;
  const isGreyed = chroma(best.face) < GREY && board.tileFaces.length > 0 && best.strangeness > GREY;
  const hasTwin = rivals.some((rival) => isTwin(best, rival));
  return { group: best.group, isDoubtful: lead < CLEAR_LEAD || hasTwin || isGreyed || best.mayBeHeading };
}
