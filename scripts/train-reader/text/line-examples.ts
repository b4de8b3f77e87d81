import { createCanvas } from '@napi-rs/canvas';
import { pixelsOf } from '@/cli/picture-files';
import type { Colour } from '@/reading/picture/colour';
import { Pyramid } from '@/reading/picture/pyramid';
import type { InkLine } from '@/reading/picture/text/strip';
import { OTHER_SYMBOL, SYMBOLS } from '@/reading/picture/text/text-network';
import { centreOf, type Rect, unionOf } from '@/utils/rect';
import { recompressed, redrawn } from '../render/degrade';
import { FONT_PIXELS, type Font } from '../render/fonts';
import { anyColour, BLACK, type Context, css, fillBox, mix, shade } from '../render/paint';
import type { Random } from '../render/random';
import { ICON, randomPhrase } from './phrases';

/** This is one drawn line to learn from, with the place of each symbol's centre. */
export interface LineExample extends InkLine {
  readonly pyramid: Pyramid;
  readonly symbols: readonly { readonly symbol: string; readonly x: number }[];
}

interface Glyph {
  readonly symbol: string;
  readonly ink: Rect;
}

/** Lengths here are in heights of a capital. */
const SHEET = { width: 48, height: 12 };
const LINE_PITCH = 3;

const measured = new Map<string, Rect>();

/** Gives a symbol's ink in the context's font, from the start of its baseline. */
function inkOf(context: Context, font: Font, symbol: string): Rect {
  const known = measured.get(font.name + symbol);
  if (known) return known;
  const metrics = context.measureText(symbol);
  const [x, y] = [-metrics.actualBoundingBoxLeft, -metrics.actualBoundingBoxAscent];
  const ink = { x, y, width: metrics.actualBoundingBoxRight - x, height: metrics.actualBoundingBoxDescent - y };
  measured.set(font.name + symbol, ink);
  return ink;
}

/** Draws an arrow, a ring, a frame or a block from the start of the baseline, and returns its ink. */
function drawIcon(context: Context, random: Random, side: number): Rect {
  const shape = random.pick(['arrow', 'arrow', 'ring', 'frame', 'block']);
  const width = side * (shape === 'arrow' ? random.between(0.4, 0.7) : random.between(1.05, 1.4));
  context.lineWidth = side * random.between(0.06, 0.2);
  context.beginPath();
  if (shape === 'arrow') {
    const [ends, tip] = random.chance(0.5) ? [0, width] : [width, 0];
    context.moveTo(ends, -side);
    context.lineTo(tip, -side / 2);
    context.lineTo(ends, 0);
  } else {
    context.roundRect(0, -side, width, side, side * (shape === 'ring' ? 0.5 : random.between(0, 0.4)));
  }
  if (shape === 'block') context.fill();
  else context.stroke();
  return { x: 0, y: -side, width, height: side };
}

/** Draws symbol by symbol, so that the place of each is known. */
function drawPhrase(context: Context, random: Random, font: Font, phrase: string, x: number, y: number): Glyph[] {
  const scaleY = 1 / font.capitalHeight;
  const scaleX = scaleY * (1 + random.near(0.18));
  const tracking = FONT_PIXELS * (0.01 + random.near(0.06));
  context.save();
  context.font = `${FONT_PIXELS}px "${font.name}"`;
  context.translate(x, y);
  context.scale(scaleX, scaleY);
  let pen = 0;
  const glyphs = [...phrase].map((symbol): Glyph => {
    let advance = font.widthOf(symbol) + tracking;
    let ink = { x: 0, y: -1, width: advance, height: 1 };
    if (symbol === ICON) {
      ink = drawIcon(context, random, font.capitalHeight);
      advance = ink.width * 1.2;
    } else if (symbol !== ' ') {
      context.fillText(symbol, 0, 0);
      ink = inkOf(context, font, symbol);
    }
    const [width, height] = [ink.width * scaleX, ink.height * scaleY];
    const placed = { x: x + (pen + ink.x) * scaleX, y: y + ink.y * scaleY, width, height };
    context.translate(advance, 0);
    pen += advance;
    return { symbol: SYMBOLS.includes(symbol.toLowerCase()) ? symbol.toLowerCase() : OTHER_SYMBOL, ink: placed };
  });
  context.restore();
  return glyphs;
}

/** A count may fill a small tile, ring or bag, so that another colour begins just beyond its digits. */
function drawSurround(context: Context, random: Random, { x, y, width, height }: Rect): void {
  const [across, down] = [random.between(0.25, 0.7), random.between(0.35, 0.65)];
  context.fillStyle = css(anyColour(random));
  context.beginPath();
  context.rect(x - 1, y - 0.8, width + 2, height + 1.6);
  context.roundRect(x - across, y - down, width + 2 * across, height + 2 * down, random.between(0.2, 0.9));
  context.fill('evenodd');
}

/** An avatar or a panel's edge often stands close beside a score, and a name close above or below it. */
function drawNeighbours(context: Context, random: Random, font: Font, box: Rect): void {
  if (random.chance(0.3)) {
    const baseline = random.chance(0.5)
      ? box.y - random.between(0.12, 0.5)
      : box.y + box.height + random.between(1.2, 1.5);
    drawPhrase(context, random, font, randomPhrase(random).slice(0, Math.ceil(box.width)), box.x, baseline);
  }
  if (random.chance(0.3)) {
    const [gap, width] = [random.between(0.2, 0.8), random.pick([0.1, 0.8, 0.8])];
    const left = random.chance(0.5) ? box.x - gap - width : box.x + box.width + gap;
    fillBox(context, [left, box.y - random.between(0.4, 0.9), width, 2.6], random.between(0, 0.3), anyColour(random));
  }
}

/** Draws a sheet of phrases at one size, and blurs and compresses it as screenshots are. */
export async function drawLineExamples(random: Random, fonts: readonly Font[]): Promise<LineExample[]> {
  const finalHeight = 5.3 * 2 ** (2.1 * random.between(0, 1) ** 1.5);
  const drawnHeight = finalHeight * (finalHeight < 10 ? random.between(1, 2.2) : 1);
  let canvas = createCanvas(Math.round(SHEET.width * drawnHeight), Math.round(SHEET.height * drawnHeight));
  const context = canvas.getContext('2d');
  context.scale(drawnHeight, drawnHeight);
  const [isLight, contrast] = [random.chance(0.6), random.between(40, 200)];
  const dark = random.between(0, 255 - contrast);
  const [paper, ink] = (isLight ? [dark, dark + contrast] : [dark + contrast, dark]).map((g): Colour => [g, g, g]);
  fillBox(context, [0, 0, SHEET.width + 1, SHEET.height + 1], 0, paper, shade(paper, random.near(0.05)));
  const hasShadows = isLight && random.chance(0.12);

  const lines: Glyph[][] = [];
  for (let baseline = 2; baseline < SHEET.height; baseline += LINE_PITCH) {
    if (random.chance(0.2)) {
      const [top, bottom] = [1, -1].map((side) => mix(paper, ink, side * random.near(0.35)));
      fillBox(context, [0, baseline - 1.8, SHEET.width + 1, LINE_PITCH - 0.4], 0, top, bottom);
    }
    for (let x = random.between(1, 2); ; ) {
      const [font, phrase] = [random.pick(fonts), randomPhrase(random)];
      if (x + (1.3 * font.widthOf(phrase)) / font.capitalHeight + 1 > SHEET.width) break;
      context.fillStyle = context.strokeStyle = css(ink);
      context.save();
      if (hasShadows) Object.assign(context, { shadowColor: css(BLACK, 0.6), shadowOffsetY: 0.1 * drawnHeight });
      const glyphs = drawPhrase(context, random, font, phrase, x, baseline + random.near(0.1));
      context.restore();
      const box = unionOf(glyphs.map((glyph) => glyph.ink));
      if (/^\d\d?$/.test(phrase) && random.chance(0.25)) drawSurround(context, random, box);
      else drawNeighbours(context, random, font, box);
      lines.push(glyphs);
      x = box.x + box.width + random.between(2.4, 2.8);
    }
  }
  if (drawnHeight !== finalHeight) canvas = redrawn(canvas, finalHeight / drawnHeight);
  if (random.chance(0.3)) {
    const shrink = random.between(Math.min(1, Math.max(0.5, 4.6 / finalHeight)), 1);
    canvas = redrawn(redrawn(canvas, shrink), 1 / shrink);
  }
  if (random.chance(0.35)) canvas = await recompressed(canvas, random.between(45, 92));

  const pyramid = new Pyramid(pixelsOf(canvas));
  const scale = (canvas.width / Math.round(SHEET.width * drawnHeight)) * drawnHeight;
  return lines.map((glyphs) => {
    // The finder of lines can miss the first or last symbol, which is then seen only in the strip's margin.
    const boxed =
      glyphs.length > 1 && random.chance(0.08) ? random.pick([glyphs.slice(1), glyphs.slice(0, -1)]) : glyphs;
    const box = unionOf(boxed.map((glyph) => glyph.ink));
    const symbols = glyphs.map((glyph) => ({ symbol: glyph.symbol, x: centreOf(glyph.ink).x * scale }));
    return {
      pyramid,
      isLight,
      symbols,
      box: scaled(box.height < 0.6 ? unionOf(glyphs.map((glyph) => glyph.ink)) : box, scale),
    };
  });
}

function scaled({ x, y, width, height }: Rect, factor: number): Rect {
  return { x: x * factor, y: y * factor, width: width * factor, height: height * factor };
}
