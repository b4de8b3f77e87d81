import { BLANK } from '@/game/rules';
import type { Rect } from '@/utils/rect';
import { centreOf, gapBetween, holds, isSquarish } from '@/utils/rect';
import { type Face, readFace, showsImage } from '../elements/face';
import { BLANK_HINT, hasHint, valueNamedBy } from '../elements/hints';
import { tileIn } from '../elements/labels';
import { imageUrlOf } from '../page/images';
import { type Box, boxLineage } from '../page/survey';
import type { RackPlace } from './rack-tiles';

/** A box beside the board that has the size of a tile, with all that lies in it. */
export interface Place extends Face {
  readonly box: Box;
}

/** In squares of the board. */
const TILE_HEIGHT = { least: 0.45, most: 3.6 };
const MOST_NEARBY = 600;
const SLOT_HINT = /^(slot|space|empty)$/;

export function findPlaces(boxes: readonly Box[], board: Rect, pitch: number): Place[] {
  const nearby = boxes
    .filter(({ rect }) => Math.max(rect.width, rect.height) < pitch * TILE_HEIGHT.most)
    .filter(({ rect }) => !holds(board, centreOf(rect)) && gapBetween(rect, board) < board.height);
  const reach = nearby.map(({ rect }) => gapBetween(rect, board)).sort((a, b) => a - b)[MOST_NEARBY] ?? board.height;
  const nearest = nearby.filter(({ rect }) => gapBetween(rect, board) <= reach);
  const places: Place[] = [];
  const taken = new Set<Box>();
  for (const box of nearest) {
    const { rect } = box;
    const isShaped =
      isSquarish(rect) || (rect.width < rect.height * 2 && (box.colour !== '' || box.texts.some(tileIn)));
    if (taken.has(box) || !isShaped || rect.height < pitch * TILE_HEIGHT.least) continue;
    const contents = nearest.filter(
      (other) => other.rect.width < rect.width * 1.4 && holds(rect, centreOf(other.rect)),
    );
    const face = readFace(contents);
    if (face.tile?.isContested) continue;
    for (const content of contents) taken.add(content);
    places.push({ ...face, box });
  }
  return places;
}

/** The backgrounds and borders of a place's large boxes, which tell a tile with no letter from an empty slot. */
function coatsOf({ box, boxes }: Place, withImages: boolean): string[] {
  return boxes.flatMap(({ element, rect, colour, image }) => {
    if (rect.width < box.rect.width * 0.6 || rect.height < box.rect.height * 0.6) return [];
    const { borderTopStyle } = getComputedStyle(element);
    const coat = colour + (withImages ? image : '') + (borderTopStyle === 'none' ? '' : borderTopStyle);
    return coat ? [coat] : [];
  });
}

const kinOf = ({ box }: Place): string => `${box.element.localName} ${boxLineage(box).length}`;

function blankAmong(place: Place, tiles: readonly Place[], isText: boolean): RackPlace | undefined {
  const isWorthNothing = place.boxes.some(({ element }) => valueNamedBy(element) === 0);
  if (isWorthNothing || /^([?*_★]0?|0)$/.test(place.otherText)) return { tile: BLANK, sure: true };
  if (place.otherText !== '' || place.premium || place.tile || !tiles.some((tile) => kinOf(tile) === kinOf(place)))
    return undefined;
  const coats = coatsOf(place, isText);
  const tileCoats = tiles.map((tile) => coatsOf(tile, isText));
  const fewest = Math.min(...tileCoats.map(({ length }) => length));
  const looksLikeTile = tileCoats.some((other) => other.every((coat) => coats.includes(coat)));
  // Where tiles are not painted, only its emptiness tells a slot from a blank.
  const isHollow = (other: Place): boolean => other.box.element.childElementCount === 0;
  const isSlot = fewest === 0 || hasHint([place.box.element], SLOT_HINT);
  if (isSlot && isHollow(place) && place.boxes.length === 1 && !tiles.some(isHollow)) return undefined;
  if (looksLikeTile) return { tile: BLANK, sure: fewest > 0 };
  const isNamed = hasHint(
    place.boxes.map(({ element }) => element),
    BLANK_HINT,
  );
  // A blank in a colour of its own still lies in its slot, where an empty slot holds nothing.
  const isFilled =
    coats.length >= fewest && place.boxes.filter(({ rect }) => rect.width > place.box.rect.width * 0.6).length > 1;
  return isNamed || isFilled ? { tile: BLANK, sure: isNamed && coats.length >= fewest } : undefined;
}

function imagePlace({ boxes }: Place): RackPlace {
  const { element } = boxes.findLast(showsImage) as Box;
  const fallback = /[/_-]([a-z])\.(?:png|svg|webp|gif|jpe?g)(?:$|\?)/i.exec(imageUrlOf(element)?.slice(-60) ?? '')?.[1];
  return { image: element, fallback: fallback?.toUpperCase() };
}

/** The colour of the tile that a face's letter is written on. */
export function tileColourOf({ tile, boxes }: Face): string | undefined {
  return tile && boxLineage(tile.box).find((box) => box.colour && boxes.includes(box))?.colour;
}

/** A rack of nothing but blanks has no lettered tile to compare with, so it is told by the colour of tiles elsewhere. */
function loneBlanks(line: readonly Place[], tileColours: ReadonlySet<string>): RackPlace[] {
  const isBlank = ({ otherText, boxes }: Place): boolean =>
    /^[?*]?0?$/.test(otherText) && boxes.some(({ colour }) => tileColours.has(colour));
  return line.filter(isBlank).map(() => ({ tile: BLANK, sure: true }));
}

/** The tiles in a line of places, without its empty slots and buttons. */
export function tilesIn(line: readonly Place[], tileColours: ReadonlySet<string>): RackPlace[] {
  const valued = line.filter(({ tile }) => tile?.value === 'right');
  // An avatar's initial has neither the tiles' value nor their colour.
  const isStranger = (place: Place): boolean =>
    valued.length > 0 && place.tile?.value === 'none' && !valued.map(tileColourOf).includes(tileColourOf(place));
  const lettered = line.filter((place) => place.tile && /^\d*$/.test(place.otherText) && !isStranger(place));
  const isText = lettered.length > 0;
  const pictured = line.filter(({ boxes, otherText }) => boxes.some(showsImage) && /^\d*$/.test(otherText));
  const kinSize = (place: Place): number => pictured.filter((other) => kinOf(other) === kinOf(place)).length;
  const tiles = isText ? lettered : pictured.filter((place) => kinSize(place) * 2 > pictured.length);
  if (tiles.length === 0) return loneBlanks(line, tileColours);
  return line.flatMap((place) => {
    if (!tiles.includes(place)) return blankAmong(place, tiles, isText) ?? [];
    const { tile } = place;
    if (!tile) return imagePlace(place);
    // A blank that was laid and taken back may still show the letter chosen for it.
    return tile.value === 'zero'
      ? { tile: BLANK, sure: true }
      : {
          tile: tile.letter.toUpperCase(),
          sure: tile.value === 'right' || (tile.value === 'none' && valued.length === 0),
        };
  });
}
