import { RACK_SIZE } from '@/game/rules';
import { centreOf, gapBetween, type Rect } from '@/utils/rect';
import { printedValuesIn, settleLabels } from '../elements/cell-content';
import { hasMarkupWord } from '../elements/markup-words';
import { type Box, boxLineage, isWithin } from '../page/snapshot';
import { isShown } from '../page/visibility';
import { areAdjacent, areAlike, isBelow, ownershipOf, rectOfLine } from './own-rack';
import type { RackCandidate, RackTileSource } from './rack-tiles';
import { findSlots, type Slot, tileColourOf, tilesIn } from './slots';

const RACK_WORD = /^(rack|tray|hand|letters)$/;
const NOT_OWN_RACK_WORD = /^(opponent|opp|their|theirs|enemy|rival|logo|brand|keyboard)$/;
const LEAST_MERIT = 3;
const SURE_MERIT = 8;
const CLEAR_LEAD = 2;
const MOST_CANDIDATES = 3;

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

/** Late in a game, two short racks in one row could pass for one full rack. */
function joinsTwoRacks(line: readonly Slot[]): boolean {
  const parts = linesOf(line, inOneParent);
  const hasTiles = (part: readonly Slot[]): boolean => part.filter(({ tile }) => tile).length > 1;
  return parts.length === 2 && parts.every(hasTiles) && !areAdjacent(parts[0], parts[1]);
}

interface WeighedLine {
  readonly line: readonly Slot[];
  readonly sources: readonly RackTileSource[];
  readonly merit: number;
  readonly isNamed: boolean;
  readonly isSure: boolean;
}

const showsValues = (line: readonly Slot[]): boolean => line.some(({ tile }) => tile?.value === 'right');

function weigh(line: readonly Slot[], sources: readonly RackTileSource[], board: Rect, pitch: number): WeighedLine {
  const rect = rectOfLine(line);
  const ancestors = boxLineage(line[0].box).filter(
    (box) => box.rect.height < Math.max(rect.height * 2, board.height / 2),
  );
  const elements = ancestors.map(({ element }) => element);
  const isNamed = hasMarkupWord(elements, RACK_WORD);
  const distance = Math.max(0, gapBetween(rect, board)) / pitch;
  const [isUnder, hasValues] = [isBelow(rect, board, pitch), showsValues(line)];
  // A rack with a tile too many is a fault to report. A line that is longer still joins two racks.
  const mostTiles = isNamed ? RACK_SIZE + 1 : RACK_SIZE;
  const isPossible = sources.length > 0 && sources.length <= mostTiles && !hasMarkupWord(elements, NOT_OWN_RACK_WORD);
  const merit = sources.length + (isNamed ? 5 : 0) + (isUnder ? 4 : 0) + (hasValues ? 2 : 0) - distance / 2;
  const isSure = merit >= SURE_MERIT || isNamed || (isUnder && hasValues);
  return { line, sources, isNamed, isSure, merit: isPossible ? merit : 0 };
}

function toCandidate({ line, sources }: WeighedLine, isSure: boolean): RackCandidate {
  const holder = boxLineage(line[0].box)
    .slice(1)
    .find((ancestor) => line.every(({ box }) => isWithin(box, ancestor)))?.element;
  return { sources, holder, showsValues: showsValues(line), printed: printedValuesIn(line), isSure };
}

/** Top to bottom, and then left to right. */
function byPlace(a: WeighedLine, b: WeighedLine): number {
  const [one, other] = [a.line[0].box, b.line[0].box];
  return inOneRow(one, other) ? one.rect.x - other.rect.x : one.rect.y - other.rect.y;
}

/** Two lines that are built alike are the rows of one rack, or the two players' racks. */
function settleTwins(pair: readonly WeighedLine[], boxes: readonly Box[], board: Rect, pitch: number): RackCandidate[] {
  const [first, second] = pair.toSorted(byPlace);
  const lead =
    ownershipOf(first.line, second.line, boxes, board, pitch) -
    ownershipOf(second.line, first.line, boxes, board, pitch);
  if (lead !== 0)
    return (lead > 0 ? [first, second] : [second, first]).map((twin, rank) => toCandidate(twin, rank === 0));
  const sources = [...first.sources, ...second.sources];
  if (sources.length <= RACK_SIZE && areAdjacent(first.line, second.line)) {
    return [toCandidate({ ...first, line: [...first.line, ...second.line], sources }, first.isSure || second.isSure)];
  }
  return [{ ...toCandidate(first, true), isTiedWithNext: true }, toCandidate(second, true)];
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
    .filter((line) => !joinsTwoRacks(line))
    .map((line) => settleLabels(line))
    .map((line) => weigh(line, tilesIn(line, tileColours), board, pitch))
    .filter(({ merit }) => merit >= LEAST_MERIT)
    .sort((a, b) => b.merit - a.merit);
  for (const colour of ranked[0]?.line.map(tileColourOf) ?? []) if (colour) tileColours.add(colour);
  const distinct: WeighedLine[] = [];
  for (const next of ranked) {
    const sharesSlot = ({ line }: WeighedLine): boolean =>
      line.some(({ box }) => next.line.some((slot) => slot.box === box));
    if (distinct.length < MOST_CANDIDATES && !distinct.some(sharesSlot)) distinct.push(next);
  }

  const [best, ...others] = distinct;
  const isTwin = ({ line, isNamed }: WeighedLine): boolean =>
    isNamed === best.isNamed &&
    showsValues(line) === showsValues(best.line) &&
    line.length > 1 &&
    areAlike(line, best.line);
  const twin = best?.isSure ? others.find(isTwin) : undefined;
  if (twin) return settleTwins([best, twin], boxes, board, pitch);
  return distinct.map((candidate, index) =>
    toCandidate(candidate, candidate.isSure && candidate.merit - (distinct[index + 1]?.merit ?? 0) >= CLEAR_LEAD),
  );
}
