import type { Rect } from '@/utils/rect';
import { range } from '@/utils/statistics';
import type { Colour } from '../colour';
import { EVEN_BYTES, wordsOf } from '../pixels';
import { depthFor, type Pyramid } from '../pyramid';

export const PATCH_SIDE = 34;
export const PATCH_CHANNELS = 4;
export const PATCH_LENGTH = PATCH_SIDE * PATCH_SIDE * PATCH_CHANNELS;

/** A patch takes in a little more than its square, so that the square's outline is seen. */
const REACH = 1.1;
/** This many pixels in from the patch's edge, only the square's own face is found. */
const RIM = 5;
/** Keeps the noise of a flat square from being blown up into a letter. */
const LEAST_CONTRAST = 12;
const OUTSIDE = -1;

export interface PatchColours {
  readonly face: Colour;
  /** The colour of what is written on the face. */
  readonly ink: Colour;
}

const samples = new Int32Array(PATCH_SIDE * PATCH_SIDE * 3);
/** For each column of a patch: the pixel to its left, and how far it lies towards the next, in 256ths. */
const [lefts, acrosses] = [new Int32Array(PATCH_SIDE), new Int32Array(PATCH_SIDE)];
const histogram = new Int32Array(3 * 256);
const inner = samplesBetween(RIM, PATCH_SIDE);
/** A bold letter can cover half of the face, but little of its margin. */
const margin = samplesBetween(RIM, RIM + 4);

/** The samples that lie from `nearest` up to `furthest` pixels in from the patch's edge. */
function samplesBetween(nearest: number, furthest: number): Int32Array {
  const found = range(PATCH_SIDE * PATCH_SIDE).filter((index) => {
    const [x, y] = [index % PATCH_SIDE, Math.floor(index / PATCH_SIDE)];
    const depth = Math.min(x, y, PATCH_SIDE - 1 - x, PATCH_SIDE - 1 - y);
    return depth >= nearest && depth < furthest;
  });
  return Int32Array.from(found, (index) => 3 * index);
}

const blendDown = (upper: number, lower: number, down: number): number =>
  (Math.imul(upper, 256 - down) + Math.imul(lower, down) + 0x8000) >> 16;

function resample(pyramid: Pyramid, box: Rect): void {
  const depth = depthFor(box.width, 28);
  const level = pyramid.level(depth);
  const { width, height } = level;
  const words = wordsOf(level);
  const scale = 2 ** -depth;
  const stepX = (box.width * REACH * scale) / PATCH_SIDE;
  const stepY = (box.height * REACH * scale) / PATCH_SIDE;
  const firstX = (box.x + box.width / 2) * scale - (stepX * (PATCH_SIDE - 1)) / 2 - 0.5;
  const firstY = (box.y + box.height / 2) * scale - (stepY * (PATCH_SIDE - 1)) / 2 - 0.5;
  for (let col = 0; col < PATCH_SIDE; col++) {
    const x = firstX + col * stepX;
    lefts[col] = Math.floor(x);
    acrosses[col] = (x - lefts[col]) * 256;
  }
  for (let row = 0, to = 0; row < PATCH_SIDE; row++) {
    const y = firstY + row * stepY;
    const top = Math.floor(y) | 0;
    const down = ((y - top) * 256) | 0;
    for (let col = 0; col < PATCH_SIDE; col++, to += 3) {
      const left = lefts[col];
      if (left < 0 || top < 0 || left >= width - 1 || top >= height - 1) {
        samples[to] = OUTSIDE;
        continue;
      }
      const across = acrosses[col];
      const topLeft = words[top * width + left];
      const topRight = words[top * width + left + 1];
      const bottomLeft = words[(top + 1) * width + left];
      const bottomRight = words[(top + 1) * width + left + 1];
      // Red and blue are blended along the row at once, in the two halves of a word.
      const upper = (Math.imul(topLeft & EVEN_BYTES, 256 - across) + Math.imul(topRight & EVEN_BYTES, across)) | 0;
      const lower =
        (Math.imul(bottomLeft & EVEN_BYTES, 256 - across) + Math.imul(bottomRight & EVEN_BYTES, across)) | 0;
      const upperGreen = ((topLeft >> 8) & 255) * (256 - across) + ((topRight >> 8) & 255) * across;
      const lowerGreen = ((bottomLeft >> 8) & 255) * (256 - across) + ((bottomRight >> 8) & 255) * across;
      samples[to] = blendDown(upper & 0xffff, lower & 0xffff, down);
      samples[to + 1] = blendDown(upperGreen, lowerGreen, down);
      samples[to + 2] = blendDown(upper >>> 16, lower >>> 16, down);
    }
  }
}

function measureFace(): Colour {
  histogram.fill(0);
  let count = 0;
  for (let index = 0; index < margin.length; index++) {
    const at = margin[index];
    if (samples[at] === OUTSIDE) continue;
    for (let channel = 0; channel < 3; channel++) histogram[256 * channel + samples[at + channel]]++;
    count++;
  }
  const median = (channel: number): number => {
    let level = 0;
    for (let seen = histogram[256 * channel]; 2 * seen < count; seen += histogram[256 * channel + level]) level++;
    return level;
  };
  return [median(0), median(1), median(2)];
}

function measureInk(face: Colour): { ink: Colour; contrast: number } {
  let red = 0;
  let green = 0;
  let blue = 0;
  let total = 0;
  for (let index = 0; index < inner.length; index++) {
    const at = inner[index];
    if (samples[at] === OUTSIDE) continue;
    const weight = (samples[at] - face[0]) ** 2 + (samples[at + 1] - face[1]) ** 2 + (samples[at + 2] - face[2]) ** 2;
    red += weight * samples[at];
    green += weight * samples[at + 1];
    blue += weight * samples[at + 2];
    total += weight;
  }
  const ink: Colour = total > 0 ? [red / total, green / total, blue / total] : face;
  return { ink, contrast: Math.sqrt(total / inner.length) };
}

/**
 * Writes what the network sees of a square: each pixel's difference from the face colour, and the size of that
 * difference, in units of the square's own contrast. So no colour is special, and white letters look like dark ones.
 */
export function writePatch(pyramid: Pyramid, box: Rect, target: Float32Array, start: number): PatchColours {
  resample(pyramid, box);
  const face = measureFace();
  const { ink, contrast } = measureInk(face);
  const gain = 3 / (contrast + LEAST_CONTRAST);
  const [faceRed, faceGreen, faceBlue] = face;
  for (let from = 0, to = start; from < samples.length; from += 3, to += PATCH_CHANNELS) {
    const pixelGain = samples[from] === OUTSIDE ? 0 : gain;
    const red = (samples[from] - faceRed) * pixelGain;
    const green = (samples[from + 1] - faceGreen) * pixelGain;
    const blue = (samples[from + 2] - faceBlue) * pixelGain;
    const distance = Math.sqrt(red * red + green * green + blue * blue);
    // Strong differences are damped, so that a faint tile value still counts beside a bold letter.
    const damping = 1 / (1 + distance / 4);
    target[to] = red * damping;
    target[to + 1] = green * damping;
    target[to + 2] = blue * damping;
    target[to + 3] = distance * damping - 0.7;
  }
  return { face, ink };
}

/** Gives the part of a tile that holds its value, to be magnified. `corner` is an index into `CORNERS`. */
export function cornerOf({ x, y, width, height }: Rect, corner: number): Rect {
  const share = 0.52;
  const [across, down] = [corner & 1 ? 1 - share : 0, corner & 2 ? 1 - share : 0];
  return { x: x + across * width, y: y + down * height, width: share * width, height: share * height };
}
