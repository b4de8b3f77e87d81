import { RACK_SIZE } from '@/game/rules';
import type { Rect } from '@/utils/rect';
import { centreOf, gapBetween, unionOf } from '@/utils/rect';
import { hasHint } from '../elements/hints';
import { type Box, boxLineage, isWithin } from '../page/survey';
import { isShown } from '../page/visibility';
import { findPlaces, type Place, tileColourOf, tilesIn } from './places';
import type { RackCandidate, RackPlace } from './rack-tiles';

const RACK_HINT = /^(rack|tray|hand|letters)$/;
const OPPONENT_HINT = /^(opponent|opp|their|theirs|enemy|rival|logo|brand|keyboard)$/;
const LEAST_MERIT = 3;
const SURE_MERIT = 8;
const CLEAR_LEAD = 2;

type AreTogether = (a: Box, b: Box) => boolean;

const inOneRow: AreTogether = (a, b) => Math.abs(centreOf(a.rect).y - centreOf(b.rect).y) < a.rect.height / 2;
const inOneColumn: AreTogether = (a, b) => Math.abs(centreOf(a.rect).x - centreOf(b.rect).x) < a.rect.width / 3;
const inOneParent: AreTogether = (a, b) => a.parent === b.parent && a.element.localName === b.element.localName;

function linesOf(places: readonly Place[], areTogether: AreTogether): Place[][] {
  const lines: Place[][] = [];
  for (const place of places) {
    const { rect } = place.box;
    const fits = ({ box }: Place): boolean =>
      areTogether(box, place.box) &&
      Math.abs(box.rect.height - rect.height) < rect.height * 0.3 &&
      gapBetween(box.rect, rect) < rect.height * RACK_SIZE;
    const line = lines.find((members) => members.some(fits));
    if (line) line.push(place);
    else lines.push([place]);
  }
  return lines.map((line) =>
    line.sort(({ box: a }, { box: b }) => (inOneRow(a, b) ? a.rect.x - b.rect.x : a.rect.y - b.rect.y)),
  );
}

function weigh(
  line: readonly Place[],
  places: readonly RackPlace[],
  board: Rect,
  pitch: number,
): RackCandidate & { readonly merit: number } {
  const rect = unionOf(line.map(({ box }) => box.rect));
  const ancestors = boxLineage(line[0].box).filter(
    (box) => box.rect.height < Math.max(rect.height * 2, board.height / 2),
  );
  const elements = ancestors.map(({ element }) => element);
  const isNamed = hasHint(elements, RACK_HINT);
  const distance = Math.max(0, gapBetween(rect, board)) / pitch;
  const isBelow =
    rect.y > board.y + board.height - pitch && rect.x < board.x + board.width && rect.x + rect.width > board.x;
  const showsValues = line.some(({ tile }) => tile?.value === 'right');
  const isPossible = places.length > 0 && (places.length <= RACK_SIZE || isNamed) && !hasHint(elements, OPPONENT_HINT);
  const merit = places.length + (isNamed ? 5 : 0) + (isBelow ? 4 : 0) + (showsValues ? 2 : 0) - distance / 2;
  const isSure = merit >= SURE_MERIT || isNamed || (isBelow && showsValues);
  return { places, showsValues, isSure, merit: isPossible ? merit : 0 };
}

/**
 * Lines of tiles beside a board that may be the player's rack, the likeliest first. `tileColours` holds the colours
 * that tiles have been seen to have, and gains those of the rack.
 */
export function findRacks(boxes: readonly Box[], board: Rect, size: number, tileColours: Set<string>): RackCandidate[] {
  const pitch = board.width / size;
  const places = findPlaces(boxes, board, pitch).filter(({ box }) => isShown(box.element));
  const ranked = [inOneRow, inOneColumn, inOneParent]
    .flatMap((areTogether) => linesOf(places, areTogether))
    .map((line) => ({ line, ...weigh(line, tilesIn(line, tileColours), board, pitch) }))
    .filter(({ merit }) => merit >= LEAST_MERIT)
    .sort((a, b) => b.merit - a.merit);
  for (const colour of ranked[0]?.line.map(tileColourOf) ?? []) if (colour) tileColours.add(colour);
  const distinct = ranked.filter(({ line }, index) =>
    ranked.slice(0, index).every((better) => !better.line.some((place) => line.includes(place))),
  );
  return distinct.slice(0, 3).map(({ line, places, showsValues, isSure, merit }, index) => ({
    places,
    holder: boxLineage(line[0].box)
      .slice(1)
      .find((holder) => line.every(({ box }) => isWithin(box, holder)))?.element,
    showsValues,
    isSure: isSure && merit - (distinct[index + 1]?.merit ?? 0) >= CLEAR_LEAD,
  }));
}
