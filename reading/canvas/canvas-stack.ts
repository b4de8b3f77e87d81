import type { Size } from '@/protocol/frame-facts';
import { areaOf, gapBetween, mapRect, type Rect, unionOf } from '@/utils/rect';
import { isShown, lineageOf } from '../page/visibility';
import type { SourceOf } from './canvas-source';

/** A stack is the canvases that make one picture: the largest, its layers, and a strip that may hold the rack. */
export interface CanvasStack {
  readonly main: HTMLCanvasElement;
  /** The layers come bottom first, and include `main`. */
  readonly layers: readonly HTMLCanvasElement[];
}

const SMALLEST_BOARD = 150;
const MOST_STACKS = 4;

export const isStrip = ({ width, height }: Size): boolean => width > height * 3;

function belongsWith(main: Rect, other: Rect): boolean {
  const mayHoldRack = isStrip(other) && other.width > main.width / 3 && other.height < main.height / 3;
  const gap = gapBetween(main, other);
  return mayHoldRack ? gap < main.height / 3 : gap < -SMALLEST_BOARD / 2;
}

function stackingLevel(canvas: Element): number {
  const levels = lineageOf(canvas).map((element) => Number(getComputedStyle(element).zIndex));
  return levels.find((level) => !Number.isNaN(level)) ?? 0;
}

/** Groups the shown canvases into stacks, and returns the largest stack first. */
export function findStacks(canvases: readonly HTMLCanvasElement[]): CanvasStack[] {
  const rects = new Map(canvases.filter(isShown).map((canvas) => [canvas, canvas.getBoundingClientRect()]));
  const stacks: CanvasStack[] = [];
  for (const [main, rect] of [...rects].sort(([, a], [, b]) => areaOf(b) - areaOf(a))) {
    if (!rects.has(main) || Math.min(rect.width, rect.height) < SMALLEST_BOARD) continue;
    const layers = [...rects].filter(([, other]) => belongsWith(rect, other)).map(([canvas]) => canvas);
    for (const layer of layers) rects.delete(layer);
    stacks.push({ main, layers: layers.sort((a, b) => stackingLevel(a) - stackingLevel(b)) });
  }
  return stacks.slice(0, MOST_STACKS);
}

/** Where the canvas's pixels are shown: inside its border and padding, and letterboxed if CSS says so. */
export function pixelRect(canvas: HTMLCanvasElement): Rect {
  const style = getComputedStyle(canvas);
  const [top, right, bottom, left] = [style.paddingTop, style.paddingRight, style.paddingBottom, style.paddingLeft].map(
    Number.parseFloat,
  );
  const roomX = canvas.clientWidth - left - right;
  const roomY = canvas.clientHeight - top - bottom;
  const fit = Math.min(roomX / canvas.width, roomY / canvas.height);
  const [width, height] = style.objectFit === 'contain' ? [canvas.width * fit, canvas.height * fit] : [roomX, roomY];
  const x = canvas.clientLeft + left + (roomX - width) / 2;
  const y = canvas.clientTop + top + (roomY - height) / 2;
  const untransformed = { x: 0, y: 0, width: canvas.offsetWidth, height: canvas.offsetHeight };
  return mapRect({ x, y, width, height }, untransformed, canvas.getBoundingClientRect());
}

/** Says where a stack's canvases lie at one moment. */
export interface StackLayout {
  readonly mainRect: Rect;
  readonly area: Rect;
  readonly layers: readonly { readonly canvas: HTMLCanvasElement; readonly rect: Rect }[];
}

export function layOut({ main, layers }: CanvasStack): StackLayout {
  const placed = layers.map((canvas) => ({ canvas, rect: pixelRect(canvas) }));
  return { mainRect: placed[layers.indexOf(main)].rect, area: unionOf(placed.map(({ rect }) => rect)), layers: placed };
}

/** Copies the layers onto a canvas of ours. */
export function paintStack(
  { area, layers }: StackLayout,
  context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
  sourceOf: SourceOf,
): void {
  const whole = { x: 0, y: 0, width: context.canvas.width, height: context.canvas.height };
  for (const { canvas, rect } of layers) {
    const { x, y, width, height } = mapRect(rect, area, whole);
    if (canvas.width > 0 && canvas.height > 0) context.drawImage(sourceOf(canvas).image, x, y, width, height);
  }
}
