// Maps the edges in a picture, with no knowledge of any theme's colours. A pixel is smooth where its colour differs
// little from its neighbours', and on an edge elsewhere.

import { intersection, type Rect } from '@/utils/rect';
import { type Area, traceAreas } from './areas';
import { boundsOf, type MaskedPicture } from './masked-picture';
import { type Pixels, wordsOf } from './pixels';

/** Each of these steps of colour is tried as an edge. The first parts faint squares, and the last ignores shading. */
const EDGE_STEPS = [4, 9, 20, 40];
/** Lower steps would join a tile's outline to its neighbour's, by way of their shadows or of noise. */
const OUTLINE_STEPS = [14, 40];
/** A smooth region must fill this share of its bounds. The rest may be its letter. */
const LEAST_FILL = 0.3;
/** An outline is looked for this far in from its bounds, as a share of them, and at these places along each side. */
const OUTLINE_DEPTH = 0.09;
const OUTLINE_PLACES = [0.25, 0.37, 0.5, 0.63, 0.75];
const MOST_STEP = 255;

/** Says whether a shape of this size, in the picture's pixels, is wanted. */
export type SizeTest = (width: number, height: number) => boolean;

/** Gives each pixel the largest step of any colour channel in the two by two block that it starts, and 0 in the `hole`. */
function roughness(pixels: Pixels, area: Rect, hole: Rect): Uint8Array {
  const { data, width: line } = pixels;
  const words = wordsOf(pixels);
  const { width, height } = area;
  const steps = new Uint8Array(width * height);
  for (let y = 0, to = 0; y < height; y++) {
    const isBesideHole = area.y + y >= hole.y && area.y + y < hole.y + hole.height;
    const holeStart = isBesideHole ? hole.x - area.x : width;
    for (let x = 0, from = (area.y + y) * line + area.x; x < width; x++, from++, to++) {
      if (x >= holeStart && x < holeStart + hole.width) continue;
      // Most of a screenshot is flat, and whole pixels are quick to compare.
      if (words[from] === words[from + line + 1] && words[from + 1] === words[from + line]) continue;
      let largest = 0;
      for (let at = 4 * from; at < 4 * from + 3; at++) {
        const falling = Math.abs(data[at] - data[at + 4 * line + 4]);
        const rising = Math.abs(data[at + 4] - data[at + 4 * line]);
        largest = Math.max(largest, falling, rising);
      }
      steps[to] = largest;
    }
  }
  return steps;
}

const NO_HOLE: Rect = { x: 0, y: 0, width: 0, height: 0 };

function onLevel({ x, y, width, height }: Rect, depth: number): Rect {
  return { x: x >> depth, y: y >> depth, width: width >> depth, height: height >> depth };
}

/** The edges in an area of the picture, on one level of its pyramid. Shapes are given in the picture's pixels. */
export class EdgeMap {
  private readonly scale: number;
  private readonly view: Rect;
  private readonly steps: Uint8Array;

  /** Nothing is looked for in the `hole`, which counts as flat. */
  constructor(picture: MaskedPicture, depth: number, area: Rect, hole: Rect = NO_HOLE) {
    this.scale = 2 ** depth;
    const { x, y, width, height } = onLevel(intersection(area, boundsOf(picture)), depth);
    this.view = { x, y, width: Math.max(0, width - 1), height: Math.max(0, height - 1) };
    this.steps = roughness(picture.pyramid.level(depth), this.view, onLevel(hole, depth));
  }

  /** The bounds of connected smooth pixels. One thing may be found at several steps of colour. */
  smoothRegions(isWanted: SizeTest): Rect[] {
    const isFilled = ({ left, right, top, bottom, pixelCount }: Area): boolean =>
      pixelCount >= LEAST_FILL * (right - left) * (bottom - top);
    return EDGE_STEPS.flatMap((step) => this.trace(this.steps, step, isWanted, isFilled));
  }

  /** The bounds of connected edges that run round a box. They show a tile whose face is shaded or cut up by its letter. */
  outlines(isWanted: SizeTest): Rect[] {
    const smoothness = new Uint8Array(this.steps.length);
    for (let at = 0; at < smoothness.length; at++) smoothness[at] = MOST_STEP - this.steps[at];
    return OUTLINE_STEPS.flatMap((step) =>
      this.trace(smoothness, MOST_STEP - step, isWanted, (area) => this.hasFourSides(area, step)),
    );
  }

  private trace(values: Uint8Array, limit: number, isWanted: SizeTest, isKept: (area: Area) => boolean): Rect[] {
    const { scale, view } = this;
    const found: Rect[] = [];
    if (values.length === 0) return found;
    traceAreas(values, view.width, limit, (area) => {
      const width = (area.right - area.left + 1) * scale;
      const height = (area.bottom - area.top + 1) * scale;
      if (!isWanted(width, height) || !isKept(area)) return;
      found.push({ x: (view.x + area.left) * scale, y: (view.y + area.top) * scale, width, height });
    });
    return found;
  }

  private hasFourSides({ left, right, top, bottom }: Area, step: number): boolean {
    const line = this.view.width;
    const depth = Math.ceil(OUTLINE_DEPTH * (right - left));
    const meetsEdge = (start: number, stride: number): boolean => {
      for (let inwards = 0; inwards <= depth; inwards++) if (this.steps[start + inwards * stride] >= step) return true;
      return false;
    };
    return OUTLINE_PLACES.every((share) => {
      const [x, y] = [Math.floor(left + share * (right - left)), Math.floor(top + share * (bottom - top))];
      return (
        meetsEdge(top * line + x, line) &&
        meetsEdge((bottom - 1) * line + x, -line) &&
        meetsEdge(y * line + left, 1) &&
        meetsEdge(y * line + right - 1, -1)
      );
    });
  }
}
