// Finds the tile-sized boxes beside a board, and tells which of them hold tiles. The hard case is a blank, which has no
// letter and so looks like an empty slot or a button. It is told by being built and painted like the lettered tiles in
// its line.

import { BLANK } from '@/game/rules';
import { hasOtherValues } from '@/game/which-game';
import { centreOf, gapBetween, holds, isSquarish, type Rect } from '@/utils/rect';
import { type CellContent, printedValuesIn, readCell, showsImage } from '../elements/cell-content';
import { tileIn } from '../elements/labels';
import { BLANK_WORD, hasMarkupWord, valueNamedBy } from '../elements/markup-words';
import { imageUrlOf } from '../page/images';
import { type Box, boxLineage } from '../page/snapshot';
import type { RackTileSource } from './rack-tiles';

/** A slot is a box beside the board that has the size of a tile, with all that lies in it. */
export interface Slot extends CellContent {
  readonly box: Box;
}

/** These heights are in squares of the board. */
const TILE_HEIGHT = { least: 0.45, most: 3.6 };
const MOST_NEARBY = 600;
const SLOT_WORD = /^(slot|space|empty)$/;

export function findSlots(boxes: readonly Box[], board: Rect, pitch: number): Slot[] {
  const nearby = boxes
    .filter(({ rect }) => Math.max(rect.width, rect.height) < pitch * TILE_HEIGHT.most)
    .filter(({ rect }) => !holds(board, centreOf(rect)) && gapBetween(rect, board) < board.height);
  const reach = nearby.map(({ rect }) => gapBetween(rect, board)).sort((a, b) => a - b)[MOST_NEARBY] ?? board.height;
  const nearest = nearby.filter(({ rect }) => gapBetween(rect, board) <= reach);
  const slots: Slot[] = [];
  const taken = new Set<Box>();
  for (const box of nearest) {
    const { rect } = box;
    const isShaped =
      isSquarish(rect) || (rect.width < rect.height * 2 && (box.colour !== '' || box.texts.some(tileIn)));
    if (taken.has(box) || !isShaped || rect.height < pitch * TILE_HEIGHT.least) continue;
    const contents = nearest.filter(
      (other) => other.rect.width < rect.width * 1.4 && holds(rect, centreOf(other.rect)),
    );
    const cell = readCell(contents);
    if (cell.tile?.isContested) continue;
    for (const content of contents) taken.add(content);
    slots.push({ ...cell, box });
  }
  return slots;
}

/** Lists the backgrounds and borders of a slot's large boxes, which tell a tile with no letter from an empty slot. */
function paintsOf({ box, boxes }: Slot, withImages: boolean): string[] {
  return boxes.flatMap(({ element, rect, colour, image }) => {
    if (rect.width < box.rect.width * 0.6 || rect.height < box.rect.height * 0.6) return [];
    const { borderTopStyle } = getComputedStyle(element);
    const paint = colour + (withImages ? image : '') + (borderTopStyle === 'none' ? '' : borderTopStyle);
    return paint ? [paint] : [];
  });
}

const markupKeyOf = ({ box }: Slot): string => `${box.element.localName} ${boxLineage(box).length}`;

function blankAmong(slot: Slot, tiles: readonly Slot[], isText: boolean): RackTileSource | undefined {
  const elements = slot.boxes.map(({ element }) => element);
  const isWorthNothing = elements.some((element) => valueNamedBy(element) === 0);
  if (isWorthNothing || /^([?*_★]0?|0)$/.test(slot.otherText)) return { tile: BLANK, sure: true };
  const isBuiltAlike = tiles.some((tile) => markupKeyOf(tile) === markupKeyOf(slot));
  if (slot.otherText !== '' || slot.premium || slot.tile || !isBuiltAlike) return undefined;
  const paints = paintsOf(slot, isText);
  const tilePaints = tiles.map((tile) => paintsOf(tile, isText));
  const fewest = Math.min(...tilePaints.map(({ length }) => length));
  const looksLikeTile = tilePaints.some((other) => other.every((paint) => paints.includes(paint)));
  // Where tiles are not painted, only a lack of child elements tells an empty slot from a blank.
  const hasNoChildren = (other: Slot): boolean => other.box.element.childElementCount === 0;
  const mayBeEmpty = fewest === 0 || hasMarkupWord([slot.box.element], SLOT_WORD);
  if (mayBeEmpty && hasNoChildren(slot) && slot.boxes.length === 1 && !tiles.some(hasNoChildren)) return undefined;
  if (looksLikeTile) return { tile: BLANK, sure: fewest > 0 };
  const isNamed = hasMarkupWord(elements, BLANK_WORD);
  // A blank in a colour of its own is a second box inside its slot, while an empty slot is a single box.
  const isFilled =
    paints.length >= fewest && slot.boxes.filter(({ rect }) => rect.width > slot.box.rect.width * 0.6).length > 1;
  return isNamed || isFilled ? { tile: BLANK, sure: isNamed && paints.length >= fewest } : undefined;
}

function imageSourceOf({ boxes }: Slot): RackTileSource {
  const { element } = boxes.findLast(showsImage) as Box;
  const fallback = /[/_-]([a-z])\.(?:png|svg|webp|gif|jpe?g)(?:$|\?)/i.exec(imageUrlOf(element)?.slice(-60) ?? '')?.[1];
  return { image: element, fallback: fallback?.toUpperCase() };
}

/** Gives the colour of the tile that a cell's letter is written on. */
export function tileColourOf({ tile, boxes }: CellContent): string | undefined {
  return tile && boxLineage(tile.box).find((box) => box.colour && boxes.includes(box))?.colour;
}

/** A rack of nothing but blanks has no lettered tile to compare with, so it is told by the colour of tiles elsewhere. */
function loneBlanks(line: readonly Slot[], tileColours: ReadonlySet<string>): RackTileSource[] {
  const isBlank = ({ otherText, boxes }: Slot): boolean =>
    /^[?*]?0?$/.test(otherText) && boxes.some(({ colour }) => tileColours.has(colour));
  return line.filter(isBlank).map(() => ({ tile: BLANK, sure: true }));
}

/** Lists the tiles in a line of slots, without the empty slots and the buttons. */
export function tilesIn(line: readonly Slot[], tileColours: ReadonlySet<string>): RackTileSource[] {
  const isOtherGame = hasOtherValues(printedValuesIn(line));
  const hasValue = ({ tile }: Slot): boolean => tile?.value === 'right' || (isOtherGame && tile?.value === 'odd');
  const valued = line.filter(hasValue);
  // An avatar's initial has neither the tiles' value nor their colour.
  const isAvatar = (slot: Slot): boolean =>
    valued.length > 0 && slot.tile?.value === 'none' && !valued.map(tileColourOf).includes(tileColourOf(slot));
  const lettered = line.filter((slot) => slot.tile && /^\d*$/.test(slot.otherText) && !isAvatar(slot));
  const isText = lettered.length > 0;
  const pictured = line.filter(({ boxes, otherText }) => boxes.some(showsImage) && /^\d*$/.test(otherText));
  const alikeCount = (slot: Slot): number =>
    pictured.filter((other) => markupKeyOf(other) === markupKeyOf(slot)).length;
  const tiles = isText ? lettered : pictured.filter((slot) => alikeCount(slot) * 2 > pictured.length);
  if (tiles.length === 0) return loneBlanks(line, tileColours);
  return line.flatMap((slot) => {
    if (!tiles.includes(slot)) return blankAmong(slot, tiles, isText) ?? [];
    const { tile } = slot;
    if (!tile) return imageSourceOf(slot);
    // A blank that was laid and taken back may still show the letter chosen for it.
    if (tile.value === 'zero') return { tile: BLANK, sure: true };
    return { tile: tile.letter.toUpperCase(), sure: hasValue(slot) || (tile.value === 'none' && valued.length === 0) };
  });
}
