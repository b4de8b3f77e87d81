// Chooses the player's rack among the groups of tiles around a board. Avatars, logos, headings, buttons, dictionary
// entries and the opponent's rack are drawn as tiles too.

import { USUAL_BLANKS } from '@/game/rule-sets/looks';
import { RACK_SIZE } from '@/game/rules';
import { unitOf } from '@/reading/numbers/text-line';
import { centreOf, gapBetween, type Rect, shareInside } from '@/utils/rect';
import { median } from '@/utils/statistics';
import { type Colour, chroma, colourDistance, medianColour } from '../colour';
import type { IsWord } from '../is-word';
import { isLetter, likeliestLetter, type Prediction } from '../model/classify';
import { isBare, type KnownBoard, SAME_TILE_COLOUR, showsValue, squareIn } from './candidates';
import { boundsOfTiles, type TileGroup } from './groups';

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
  /** Another group is nearly as likely, or this one may be a heading, mere text, a part of a rack or the waiting player's. */
  readonly isDoubtful: boolean;
}

/** A group that lies more than this within another has some of the same tiles. */
const MOST_SHARED = 0.12;
const SIDE_MERITS = { below: 4, beside: 2, above: 0 };
/** With a smaller lead than the first over another group no rack is given, and under the second it is marked. */
const [LEAST_LEAD, CLEAR_LEAD] = [0.75, 1.75];
/** A face with less chroma than this is grey, and one with this much more than another is the brighter. */
const GREY = 24;
/** Faces nearer in colour than this have the very same paint. */
const SAME_PAINT = 10;
/** A rack of one or two tiles beside the board lies within this distance of it. */
const NEAR = 2;
/** Letters with less than this share of others' contrast are dimmed. */
const DIMMED = 0.74;

function contrastOf(letters: readonly Prediction[]): number {
  return median(letters.map(({ face, ink }) => colourDistance(face, ink))) ?? 0;
}

function lookOf(group: TileGroup, { rect, tiles: onBoard }: KnownBoard, isWord: IsWord): Look {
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
    count: letters.length + Math.min(USUAL_BLANKS, predictions.filter(isBare).length),
    letterCount: letters.length,
    hasValues: letters.filter(showsValue).length > letters.length / 2,
    mayBeHeading: y < rect.y && isWord(letters.map(likeliestLetter).join('')),
    face,
    contrast: contrastOf(letters),
    strangeness: Math.min(...onBoard.map((other) => colourDistance(face, other.face))),
  };
}

const isTileColoured = ({ strangeness }: Look): boolean => strangeness < 1.5 * SAME_TILE_COLOUR;

/** Under the board one tile is enough for a rack. Elsewhere, the fewer the tiles, the more they must look the part. */
function isCredible(look: Look): boolean {
  const { side, distance, size, count, letterCount, hasValues, mayBeHeading, strangeness } = look;
  if (letterCount === 0) return side === 'below' && count > 0 && size > 0.9 && strangeness < SAME_TILE_COLOUR;
  if (letterCount > RACK_SIZE && (side !== 'below' || !hasValues)) return false;
  if (side === 'below') return letterCount > 2 || (size > 0.9 && (isTileColoured(look) || (hasValues && count > 1)));
  if (count >= RACK_SIZE) return true;
  if (mayBeHeading) return false;
  if (letterCount <= 2) return side === 'beside' && distance < NEAR && size > 0.9 && strangeness < SAME_PAINT;
  return (size > 0.9 && (hasValues || isTileColoured(look))) || (letterCount > 4 && size > 1.1);
}

/** A tile whose face was measured differently from its neighbours' makes a group of its own among them. */
function isFragmentOf(look: Look, other: Look): boolean {
  return look.count <= 2 && other.letterCount > 2 && shareInside(look.bounds, other.bounds) > 0.5;
}

/** The rack of a player who waits is greyed or dimmed. */
function isFadedBeside(look: Look, other: Look): boolean {
  // One or two letters may be anything, so they count only where they are the more like the board's tiles.
  const isWitness =
    other.letterCount > 2
      ? other.strangeness <= look.strangeness + SAME_PAINT
      : other.letterCount > 0 && other.strangeness < Math.min(SAME_PAINT, look.strangeness);
  if (!isWitness) return false;
  const isGreyer = chroma(other.face) > chroma(look.face) + GREY && other.contrast > 0.8 * look.contrast;
  return isGreyer || look.contrast < DIMMED * other.contrast;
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

/** A grey rack is the waiting player's, unless tiles on the board have both its face and its contrast. */
function isGreyed({ face, contrast, letterCount }: Look, { tiles }: KnownBoard): boolean {
  if (chroma(face) >= GREY || tiles.length === 0) return false;
  const alike = tiles.filter((tile) => colourDistance(face, tile.face) <= GREY);
  return alike.length === 0 || (letterCount > 0 && contrast < DIMMED * contrastOf(alike));
}

/**
 * Letters with no values may be any large text. Several in a row are believed on the colour of the board's tiles, but
 * one or two only where those show no values either.
 */
function mayBeText(look: Look, { tiles }: KnownBoard): boolean {
  if (tiles.length === 0 || look.hasValues) return false;
  const areFew = look.letterCount > 0 && look.count <= 2;
  return !isTileColoured(look) || (areFew && tiles.filter(showsValue).length > tiles.length / 2);
}

/** Returns nothing where no group is like a rack, or where two are equally so. */
export function chooseGroup(groups: readonly TileGroup[], board: KnownBoard, isWord: IsWord): Choice | undefined {
  const credible = groups.map((group) => lookOf(group, board, isWord)).filter(isCredible);
  const looks = credible.filter((look) => !credible.some((other) => isFragmentOf(look, other)));
  const [best, ...rest] = looks
    .map((look) => ({ ...look, merit: meritOf(look, looks) }))
    .sort((a, b) => b.merit - a.merit);
  if (!best) return undefined;
  const rivals = rest.filter(({ bounds }) => shareInside(bounds, best.bounds) < MOST_SHARED);
  const lead = best.merit - Math.max(...rivals.map(({ merit }) => merit));
  if (lead < LEAST_LEAD) return undefined;
  const hasTwin = rivals.some((rival) => isTwin(best, rival));
  const mayBeFragment = best.side !== 'below' && best.count <= 2;
  const isSuspect = best.mayBeHeading || mayBeFragment || isGreyed(best, board) || mayBeText(best, board);
  return { group: best.group, isDoubtful: lead < CLEAR_LEAD || hasTwin || isSuspect };
}
