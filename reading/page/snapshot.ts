import type { Size } from '@/protocol/frame-facts';
import type { Rect } from '@/utils/rect';
import { OWN_ELEMENTS } from '../selectors';
import { inRgb } from './colours';
import type { Steps } from './slices';

/** A box is one displayed element. */
export interface Box {
  readonly element: Element;
  readonly rect: Rect;
  readonly parent: Box | null;
  /** These are its own short pieces of text, with those of `::before` and `::after`. */
  readonly texts: readonly string[];
  /** The computed background colour, or an SVG shape's fill. Empty where it is transparent. */
  readonly colour: string;
  /** The computed background image. Empty where there is none. */
  readonly image: string;
}

/** Lists all that a frame displays, in document order. The rectangles hold only until the page scrolls. */
export interface PageSnapshot {
  readonly boxes: readonly Box[];
  readonly shadowRoots: readonly ShadowRoot[];
  /** What each tile-shaped field was last seen to show. A script can change that with no mutation and no event. */
  readonly fields: Map<Field, string>;
}

/** For some elements, the boxes of each and of all within it, in document order. */
export type PageParts = ReadonlyMap<Element, readonly Box[]>;

const LONGEST_TEXT = 24;
const LARGEST_TILE = 240;
const MOST_BOXES = 30_000;
const TRANSPARENT = /^(none|rgba\(.*, 0\))$/;

export type Field = HTMLInputElement | HTMLTextAreaElement;

const SHOWS_TEXT = ['text', 'search', 'tel', 'button', 'submit', 'textarea'];
const LARGEST_SIDE = 120;

/** Only a field with the shape of a tile is read, and so no password, name or chat. */
function isTileField(element: Element, { width, height }: Size): element is Field {
  const isField = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  return isField && SHOWS_TEXT.includes(element.type) && width < 2 * height && height < LARGEST_SIDE;
}

export const textOfField = ({ value, placeholder }: Field): string => value || placeholder;

export function drawnChildren(element: Element): Iterable<Node> {
  if (element instanceof HTMLSlotElement && element.assignedNodes().length > 0) return element.assignedNodes();
  return (element.shadowRoot ?? element).childNodes;
}

function pseudoText(element: Element, pseudo: string): string {
  const style = getComputedStyle(element, pseudo);
  const { content } = style;
  if (!content.includes('"') || content.startsWith('url') || style.display === 'none') return '';
  return [...content.split(' / ')[0].matchAll(/"([^"]*)"/g)].map(([, text]) => text.replace(/\\a ?/g, ' ')).join('');
}

/** A slot element or a wrapper has no size of its own, so it takes the rectangle of its text. */
function rectOf(element: Element, textNodes: readonly Text[]): Rect {
  const rect = element.getBoundingClientRect();
  const text = textNodes.find(({ data }) => data.trim() !== '');
  if (!text || (rect.width > 0 && rect.height > 0)) return rect;
  const range = new Range();
  range.selectNode(text);
  return range.getBoundingClientRect();
}

function describe(element: Element, style: CSSStyleDeclaration, parent: Box | null, textNodes: readonly Text[]): Box {
  const { x, y, width, height } = rectOf(element, textNodes);
  const mayBeTile = width < LARGEST_TILE && height < LARGEST_TILE && element instanceof HTMLElement;
  const ownTexts = isTileField(element, { width, height }) ? [textOfField(element)] : textNodes.map(({ data }) => data);
  const pieces = mayBeTile ? [pseudoText(element, '::before'), ...ownTexts, pseudoText(element, '::after')] : ownTexts;
  let texts = pieces.map((text) => text.trim()).filter((text) => text !== '' && text.length <= LONGEST_TEXT);
  if (texts.length > 0 && style.textTransform === 'uppercase') texts = texts.map((text) => text.toUpperCase());
  // A blank's value is sometimes there, and merely invisible.
  if (texts.length > 0 && (TRANSPARENT.test(inRgb(style.color)) || style.fontSize === '0px')) {
    texts = texts.filter((text) => !/^[1-9]\d*$/.test(text));
  }
  const colour = inRgb(element instanceof SVGGeometryElement ? style.fill : style.backgroundColor);
  const { backgroundImage } = style;
  return {
    element,
    rect: { x, y, width, height },
    parent,
    texts,
    colour: TRANSPARENT.test(colour) ? '' : colour,
    image: backgroundImage === 'none' ? '' : inRgb(backgroundImage),
  };
}

function withParent(part: readonly Box[], parent: Box | null): Box[] {
  const copies = new Map<Box | null, Box>();
  for (const box of part) copies.set(box, { ...box, parent: copies.get(box.parent) ?? parent });
  return [...copies.values()];
}

const isSameRect = (a: Rect, b: Rect): boolean =>
  a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

/** A part that is `unchanged` is taken as it was, unless it has moved. */
export function* scanPage(unchanged?: PageParts): Steps<PageSnapshot> {
  const boxes: Box[] = [];
  const shadowRoots: ShadowRoot[] = [];
  const fields = new Map<Field, string>();
  const waiting: [Element, Box | null][] = document.body ? [[document.body, null]] : [];
  for (let next = waiting.pop(); next && boxes.length < MOST_BOXES; next = waiting.pop()) {
    yield;
    const [element, parent] = next;
    if (element.matches(OWN_ELEMENTS)) continue;
    if (element.shadowRoot) shadowRoots.push(element.shadowRoot);
    const style = getComputedStyle(element);
    if (style.display === 'none' || style.opacity === '0') continue;
    if (style.display !== 'contents' && !element.checkVisibility()) continue;

    const children: Element[] = [];
    const texts: Text[] = [];
    for (const node of drawnChildren(element)) {
      if (node instanceof Element) children.push(node);
      else if (node instanceof Text) texts.push(node);
    }

    // Text for screen readers is clipped to a dot.
    if (style.overflow === 'hidden' && style.width === '1px' && style.height === '1px') continue;
    // A child can be visible inside a parent that is not.
    const box = style.visibility === 'visible' ? describe(element, style, parent, texts) : null;
    const part = unchanged?.get(element);
    if (box && part && isSameRect(box.rect, part[0].rect)) {
      boxes.push(...withParent(part, parent));
      continue;
    }
    if (box) boxes.push(box);
    if (box && isTileField(element, box.rect)) fields.set(element, textOfField(element));
    for (const child of children.reverse()) waiting.push([child, box ?? parent]);
  }
  return { boxes, shadowRoots, fields };
}

/** The box and its ancestors, innermost first. */
export function boxLineage(box: Box, most = Number.POSITIVE_INFINITY): Box[] {
  const lineage: Box[] = [];
  for (let at: Box | null = box; at && lineage.length < most; at = at.parent) lineage.push(at);
  return lineage;
}

export function isWithin(box: Box, ancestor: Box): boolean {
  for (let at: Box | null = box; at; at = at.parent) if (at === ancestor) return true;
  return false;
}
