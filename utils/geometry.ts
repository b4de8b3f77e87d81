import type { Rect } from '@/game/reading';
import { areaOf } from './rect';

export function intersection(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  const height = Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y);
  return { x, y, width, height };
}

/** How much of `box` lies in `area`, from 0 to 1. */
export function shareInside(box: Rect, area: Rect): number {
  return areaOf(intersection(box, area)) / areaOf(box);
}

export function boxAround(x: number, y: number, width: number, height = width): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}
