// Some pages show both players' racks face up. This tells the player's from the other, or says that nothing does.

import { centreOf, gapBetween, holds, type Rect, unionOf } from '@/utils/rect';
import { hasMarkupWord } from '../elements/markup-words';
import { hueOf } from '../page/colours';
import { type Box, boxLineage, isWithin } from '../page/snapshot';
import { type Slot, tileColourOf } from './slots';

const OWN_WORD = /^(mine|my|me|you|your|yours|own|self|local|human|active|current)$/;
const IDLE_WORD = /^(locked|disabled|inactive|waiting|idle|dimmed|greyed|grayed|readonly|remote|computer|cpu|bot|ai)$/;
const OWN_CAPTION = /^(you|your (rack|tiles|letters|hand)|my (rack|tiles|letters|hand)|me)\b/i;
const OTHER_CAPTION = /^(opponent|their|computer|cpu|bot)\b/i;
const LOCKED = '[aria-disabled=true], [inert], :disabled';

export const rectOfLine = (line: readonly Slot[]): Rect => unionOf(line.map(({ box }) => box.rect));

export function isBelow(rect: Rect, board: Rect, pitch: number): boolean {
  return rect.y > board.y + board.height - pitch && rect.x < board.x + board.width && rect.x + rect.width > board.x;
}

/** Two racks are built alike. A logo or a row of buttons is not. */
export function areAlike([{ box: a }]: readonly Slot[], [{ box: b }]: readonly Slot[]): boolean {
  return a.element.localName === b.element.localName && Math.abs(a.rect.height - b.rect.height) < a.rect.height * 0.2;
}

export function areAdjacent(a: readonly Slot[], b: readonly Slot[]): boolean {
  return gapBetween(rectOfLine(a), rectOfLine(b)) < a[0].box.rect.height * 0.6;
}

function isDimmed({ element }: Box): boolean {
  const { opacity, filter, cursor } = getComputedStyle(element);
  return Number(opacity) < 0.9 || filter.includes('grayscale') || cursor === 'not-allowed';
}

/** How much speaks for a line as the player's own, against its rival. Distance and length say nothing of that. */
export function ownershipOf(
  line: readonly Slot[],
  rival: readonly Slot[],
  boxes: readonly Box[],
  board: Rect,
  pitch: number,
): number {
  const isShared = (box: Box): boolean => isWithin(rival[0].box, box) || holds(box.rect, centreOf(board));
  const lineage = boxLineage(line[0].box);
  const own = lineage.slice(0, Math.max(1, lineage.findIndex(isShared)));
  const parts = [...line[0].boxes, ...own];
  const elements = parts.map(({ element }) => element);
  const captions = boxes
    .filter((box) => box.texts.length > 0 && isWithin(box, own[own.length - 1]))
    .flatMap(({ texts }) => texts);
  const colours = line.flatMap((slot) => tileColourOf(slot) ?? []);
  const signs: readonly (readonly [isSo: boolean, weight: number])[] = [
    [captions.some((text) => OWN_CAPTION.test(text)), 8],
    [captions.some((text) => OTHER_CAPTION.test(text)), -8],
    [elements.some((element) => element.matches(LOCKED)) || hasMarkupWord(elements, IDLE_WORD), -5],
    [parts.some(isDimmed) || (colours.length > 0 && colours.every((colour) => hueOf(colour) === null)), -5],
    [hasMarkupWord(elements, OWN_WORD), 5],
    [elements.some((element) => element.matches('[draggable=true]')), 5],
    [isBelow(rectOfLine(line), board, pitch), 4],
  ];
  return signs.reduce((total, [isSo, weight]) => total + (isSo ? weight : 0), 0);
}
