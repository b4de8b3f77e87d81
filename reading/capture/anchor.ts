import type { Rect } from '@/utils/rect';

/** Ties a place on the screen to the element beneath it, so that it follows scrolling between two captures. */
export function anchorRect(rect: Rect): () => Rect | null {
  const element = document.elementFromPoint(rect.x + rect.width / 2, rect.y + rect.height / 2) ?? document.body;
  const then = element.getBoundingClientRect();
  return () => {
    const now = element.getBoundingClientRect();
    // Where the board lies in a resized element is unknown until the next capture.
    const isSameSize = Math.abs(now.width - then.width) < 1 && Math.abs(now.height - then.height) < 1;
    if (!isSameSize) return null;
    return { x: rect.x + now.x - then.x, y: rect.y + now.y - then.y, width: rect.width, height: rect.height };
  };
}
