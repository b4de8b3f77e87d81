import { mapRect, type Rect, unionOf } from '@/utils/rect';
import { traceAreas } from '../areas';
import type { Pyramid } from '../pyramid';
import { greyImageOf } from './grey-image';
import { inkMasksOf, PIXELS_PER_WORD } from './ink-mask';
import type { InkLine } from './strip';

/** The area is scaled until a fifteenth of the board has this many pixels. The lengths below are in those pixels. */
const UNIT_PIXELS = 24;
const GLYPH_HEIGHT = { least: 4, most: 30 };
const LEAST_LINE_HEIGHT = 5;
/** Glyphs of one line are at most this many heights apart, and differ in height by at most this factor. */
const [WIDEST_GAP, MOST_UNEVEN] = [0.75, 1.9];
/**
 * Across a wide gap, only level glyphs of one height are joined. That parts a score from a
 * smaller word beside it. A tall shape may be an avatar, so there a small share of its height is wide.
 */
const WIDE_GAP = { usual: 6, tall: 0.15 };
const [TALL_HEIGHT, LEAST_LEVEL_OVERLAP] = [18, 0.8];

function glyphsIn(mask: Uint8Array, width: number): Rect[] {
  const glyphs: Rect[] = [];
  traceAreas(mask, width, 0, ({ left, right, top, bottom }) => {
    const height = bottom - top;
    // Small letters run together, so a glyph may be a whole word.
    if (height < GLYPH_HEIGHT.least || height > GLYPH_HEIGHT.most || right - left > 9 * height) return;
    glyphs.push({ x: left, y: top, width: Math.max(1, right - left - 1), height });
  });
  return glyphs.sort((a, b) => a.x - b.x);
}

function continues(line: Rect, glyph: Rect): boolean {
  const [shorter, taller] = [Math.min(line.height, glyph.height), Math.max(line.height, glyph.height)];
  const overlap = Math.min(line.y + line.height, glyph.y + glyph.height) - Math.max(line.y, glyph.y);
  const gap = glyph.x - line.x - line.width;
  const isInside = gap < 0 && glyph.height <= line.height;
  const isApart = gap > (taller >= TALL_HEIGHT ? WIDE_GAP.tall * taller : WIDE_GAP.usual);
  const isAlike = isApart ? overlap >= LEAST_LEVEL_OVERLAP * taller : taller <= MOST_UNEVEN * shorter;
  return overlap >= 0.65 * shorter && (isInside || (gap <= WIDEST_GAP * taller && isAlike));
}

function joinIntoLines(glyphs: readonly Rect[]): Rect[] {
  const lines: Rect[] = [];
  for (const glyph of glyphs) {
    const index = lines.findIndex((line) => continues(line, glyph));
    if (index < 0) lines.push(glyph);
    else lines[index] = unionOf([lines[index], glyph]);
  }
  // A line that began with a broken glyph may have grown since, and now continue the line before it.
  return lines.length < glyphs.length ? joinIntoLines(lines) : lines;
}

/** Finds what may be lines of text in an area. `unit` is a fifteenth of the board's width. */
export function findLines(pyramid: Pyramid, area: Rect, unit: number): InkLine[] {
  const width = PIXELS_PER_WORD * Math.round((area.width * UNIT_PIXELS) / unit / PIXELS_PER_WORD);
  const height = Math.round((area.height * UNIT_PIXELS) / unit);
  const masks = inkMasksOf(greyImageOf(pyramid, area, width, height));
  return [true, false].flatMap((isLight) =>
    joinIntoLines(glyphsIn(isLight ? masks.light : masks.dark, width))
      .filter((line) => line.height >= LEAST_LINE_HEIGHT && line.height <= GLYPH_HEIGHT.most)
      .map((line) => ({
        box: mapRect(line, { x: 0, y: 0, width, height }, area),
        isLight,
      })),
  );
}
