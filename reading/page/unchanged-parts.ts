import { overlaps, type Rect } from '@/utils/rect';
import { type Box, isWithin, type PageParts, type PageSnapshot } from './snapshot';
import { lineageOf } from './visibility';

/** A smaller part is scanned in a moment. */
const LEAST_BOXES = 200;

/** A box's descendants follow it in the list. */
function partAt(boxes: readonly Box[], first: number): Box[] {
  let end = first + 1;
  while (end < boxes.length && isWithin(boxes[end], boxes[first])) end++;
  return boxes.slice(first, end);
}

/** Finds the large parts of a page, such as a list of games, that lie clear of `area` and of every changed element. */
export function findUnchangedParts(
  { boxes, fields }: PageSnapshot,
  changed: readonly Element[],
  area: Rect,
): PageParts {
  const parts = new Map<Element, Box[]>();
  const lineages = [...changed, ...fields.keys()].map(lineageOf);
  // A change outside the body, as to a style sheet, may reach any part.
  if (!lineages.every((lineage) => lineage.includes(document.body))) return parts;
  const holders = new Set(lineages.flat());
  for (let index = 0; index < boxes.length; index++) {
    const { element } = boxes[index];
    if (holders.has(element)) continue;
    const part = partAt(boxes, index);
    const isLarge = part.length >= LEAST_BOXES;
    if (isLarge && part.some(({ rect }) => overlaps(rect, area))) continue;
    if (isLarge && !lineageOf(element).some((ancestor) => changed.includes(ancestor))) parts.set(element, part);
    index += part.length - 1;
  }
  return parts;
}
