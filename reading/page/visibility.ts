import { gapBetween, mapRect, type Rect } from '@/utils/rect';

/** The parent as it is drawn, through slots and shadow roots. */
function parentOf(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
}

export function lineageOf(element: Element): Element[] {
  const lineage: Element[] = [];
  for (let at: Element | null = element; at; at = parentOf(at)) lineage.push(at);
  return lineage;
}

export function isDisplayed(element: Element): boolean {
  return element.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true });
}

function isClippedAway(element: Element, rect: Rect): boolean {
  let { position } = getComputedStyle(element);
  let isScrollable = false;
  for (const ancestor of lineageOf(element).slice(1)) {
    if (position === 'fixed' || ancestor === document.body) break;
    const style = getComputedStyle(ancestor);
    const escapes = position === 'absolute' && style.position === 'static' && style.transform === 'none';
    if (escapes || style.display === 'contents') continue;
    position = style.position;
    if (style.overflow === 'visible') continue;
    const frame = ancestor.getBoundingClientRect();
    if (frame.width < 2 || frame.height < 2) return true;
    if (/auto|scroll/.test(style.overflow)) isScrollable = true;
    else if (!isScrollable && gapBetween(rect, frame) > -1) return true;
  }
  return !isScrollable && (rect.x + rect.width + scrollX <= 0 || rect.y + rect.height + scrollY <= 0);
}

/** Whether the player can see the element, after scrolling if need be. */
export function isShown(element: Element): boolean {
  if (!isDisplayed(element)) return false;
  const rect = element.getBoundingClientRect();
  return rect.width > 1 && rect.height > 1 && !isClippedAway(element, rect);
}

/** Follows `rect`, which was measured while the element lay at `measuredAt`, as the element moves and grows. */
export function followRect(
  rect: Rect,
  element: Element,
  measuredAt: Rect,
  measure = (): Rect => element.getBoundingClientRect(),
): () => Rect | null {
  return () => {
    const now = measure();
    return now.width > 0 && now.height > 0 && isDisplayed(element) ? mapRect(rect, measuredAt, now) : null;
  };
}
