import { RACK_SIZE } from '@/game/rules';
import type { Rect } from '@/utils/rect';
import { centreOf, gapBetween, unionOf } from '@/utils/rect';
import { hasMarkupWord } from '../elements/markup-words';
import { type Box, boxLineage, isWithin } from '../page/snapshot';
import { isShown } from '../page/visibility';
import type { RackCandidate, RackTileSource } from './rack-tiles';
import { findSlots, type Slot, tileColourOf, tilesIn } from './slots';

const RACK_WORD = /^(rack|tray|hand|letters)$/;
const NOT_OWN_RACK_WORD = /^(opponent|opp|their|theirs|enemy|rival|logo|brand|keyboard)$/;
const LEAST_MERIT = 3;
const SURE_MERIT = 8;
const CLEAR_LEAD = 2;

type AreTogether = (a: Box, b: Box) => boolean;

const inOneRow: AreTogether = (a, b) => Math.abs(centreOf(a.rect).y - centreOf(b.rect).y) < a.rect.height / 2;
const inOneColumn: AreTogether = (a, b) => Math.abs(centreOf(a.rect).x - centreOf(b.rect).x) < a.rect.width / 3;
const inOneParent: AreTogether = (a, b) => a.parent === b.parent && a.element.localName === b.element.localName;

function linesOf(slots: readonly Slot[], areTogether: AreTogether): Slot[][] {
  const lines: Slot[][] = [];
  for (const slot of slots) {
    const { rect } = slot.box;
    const fits = ({ box }: Slot): boolean =>
      areTogether(box, slot.box) &&
      Math.abs(box.rect.height - rect.height) < rect.height * 0.3 &&
      gapBetween(box.rect, rect) < rect.height * RACK_SIZE;
    const line = lines.find((members) => members.some(fits));
    if (line) line.push(slot);
    else lines.push([slot]);
  }
  return lines.map((line) =>
    line.sort(({ box: a }, { box: b }) => (inOneRow(a, b) ? a.rect.x - b.rect.x : a.rect.y - b.rect.y)),
  );
}

function weigh(
  line: readonly Slot[],
  sources: readonly RackTileSource[],
  board: Rect,
  pitch: number,
): RackCandidate & { readonly merit: number } {
  const rect = unionOf(line.map(({ box }) => box.rect));
  const ancestors = boxLineage(line[0].box).filter(
    (box) => box.rect.height < Math.max(rect.height * 2, board.height / 2),
  );
  const elements = ancestors.map(({ element }) => element);
  const isNamed = hasMarkupWord(elements, RACK_WORD);
  const distance = Math.max(0, gapBetween(rect, board)) / pitch;
  const isBelow =
    rect.y > board.y + board.height - pitch && rect.x < board.x + board.width && rect.x + rect.width > board.x;
  const showsValues = line.some(({ tile }) => tile?.value === 'right');
  const isPossible =
    sources.length > 0 && (sources.length <= RACK_SIZE || isNamed) && !hasMarkupWord(elements, NOT_OWN_RACK_WORD);
  const merit = sources.length + (isNamed ? 5 : 0) + (isBelow ? 4 : 0) + (showsValues ? 2 : 0) - distance / 2;
  const isSure = merit >= SURE_MERIT || isNamed || (isBelow && showsValues);
  return { sources, showsValues, isSure, merit: isPossible ? merit : 0 };
}

/**
 * Lines of tiles beside a board that may be the player's rack, the likeliest first. `tileColours` holds the colours
 * that tiles have been seen to have, and gains those of the rack.
 */
export function findRacks(boxes: readonly Box[], board: Rect, size: number, tileColours: Set<string>): RackCandidate[] {
  const pitch = board.width / size;
  const slots = findSlots(boxes, board, pitch).filter(({ box }) => isShown(box.element));
  const ranked = [inOneRow, inOneColumn, inOneParent]
    .flatMap((areTogether) => linesOf(slots, areTogether))
    .map((line) => ({ line, ...weigh(line, tilesIn(line, tileColours), board, pitch) }))
    .filter(({ merit }) => merit >= LEAST_MERIT)
    .sort((a, b) => b.merit - a.merit);
  for (const colour of ranked[0]?.line.map(tileColourOf) ?? []) if (colour) tileColours.add(colour);
  const distinct = ranked.filter(({ line }, index) =>
    ranked.slice(0, index).every((better) => !better.line.some((slot) => line.includes(slot))),
  );
  return distinct.slice(0, 3).map(({ line, sources, showsValues, isSure, merit }, index) => ({
    sources,
    holder: boxLineage(line[0].box)
      .slice(1)
      .find((holder) => line.every(({ box }) => isWithin(box, holder)))?.element,
    showsValues,
    isSure: isSure && merit - (distinct[index + 1]?.merit ?? 0) >= CLEAR_LEAD,
  }));
}
