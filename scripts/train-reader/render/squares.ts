import type { Colour } from '@/reading/picture/colour';
import { MARKED } from '@/reading/picture/model/labels';
import { writeLabel } from './labels';
import { anyColour, BLACK, type Context, css, fillBox, shade, WHITE, write } from './paint';
import type { Random } from './random';
import type { Emblem, Finish, Shading, Theme, TileStyle } from './theme';

// Everything here draws in the square from (0, 0) to (1, 1).

/** Whether a tile runs on into the one above, to the right, below and to the left. */
export type Joins = readonly [boolean, boolean, boolean, boolean];
const NO_JOINS: Joins = [false, false, false, false];
/** A diamond needs to reach further than a disc to hold the same letter. */
const DIAMOND = [
  [0, -1.2],
  [1.2, 0],
  [0, 1.2],
  [-1.2, 0],
];

export function drawFace(context: Context, finish: Finish, face: Colour, joins: Joins = NO_JOINS): void {
  const { inset, radius, fade, rimWidth, rimShade, lip } = finish;
  const fill = (insets: readonly number[], top: Colour, bottom: Colour): void => {
    const [up, right, down, left] = insets.map((depth, side) => (joins[side] ? -0.02 : depth));
    const radii = joins.map((joined, side) => (joined || joins[(side + 3) % 4] ? 0 : radius));
    fillBox(context, [left, up, 1 - left - right, 1 - up - down], radii, top, bottom);
  };
  const rim = shade(face, rimShade);
  if (rimWidth > 0 || lip !== 0) fill([inset, inset, inset, inset], rim, rim);
  const edge = inset + rimWidth;
  const [top, bottom] = fade === 0 || joins.includes(true) ? [face, face] : [shade(face, -fade), shade(face, fade)];
  fill([edge + Math.max(0, lip), edge, edge + Math.max(0, -lip), edge], top, bottom);
}

/** `label` is a premium's, `MARKED` for the theme's mystery square, or empty for a plain square. */
export function drawSquare(context: Context, theme: Theme, label: string): void {
  const premium = label === MARKED ? theme.mystery : theme.premiums[label];
  drawFace(context, theme.finish, premium?.face ?? theme.plain);
  if (!premium) return;
  context.fillStyle = css(premium.ink);
  writeLabel(context, premium.text, theme.label);
}

function drawShadedFace(context: Context, { inset, radius }: Finish, face: Colour, shading: Shading): void {
  const { colours, slant, shadow } = shading;
  const side = 1 - 2 * inset - shadow;
  fillBox(context, [inset + shadow / 2, inset + shadow, side, side], radius, shade(face, -0.6));
  const fade = context.createLinearGradient(0.5 - slant / 2, 0, 0.5 + slant / 2, 1);
  for (const [index, colour] of colours.entries()) fade.addColorStop(index / (colours.length - 1), css(colour));
  context.fillStyle = fade;
  context.beginPath();
  context.roundRect(inset, inset, side, side, radius);
  context.fill();
}

export function drawTileFace(context: Context, random: Random, style: TileStyle, joins: Joins = NO_JOINS): void {
  if (style.shading) drawShadedFace(context, style.finish, style.face, style.shading);
  else drawFace(context, style.finish, style.face, joins);
  if (style.gloss > 0) {
    context.globalAlpha = style.gloss;
    fillBox(context, [0.1, 0.08, 0.8, style.gloss], 0.12, WHITE, style.face);
    context.globalAlpha = 1;
  }
  for (let line = 0; style.grain > 0 && line < 7; line++) {
    context.fillStyle = css(random.pick([BLACK, WHITE]), style.grain * random.between(0.3, 1));
    context.fillRect(0.08, random.between(0.08, 0.88), 0.84, random.between(0.01, 0.05));
  }
  for (let disc = 0; style.pattern > 0 && disc < 3; disc++) {
    const side = random.between(0.25, 0.6);
    context.globalAlpha = style.pattern;
    fillBox(
      context,
      [random.between(0.05, 0.95 - side), random.between(0.05, 0.95 - side), side, side],
      side / 2,
      anyColour(random),
    );
    context.globalAlpha = 1;
  }
}

function drawOnEmblem(context: Context, style: TileStyle, emblem: Emblem, text: string): void {
  const { shape, reach, tilt, letterHeight, face, ink } = emblem;
  context.save();
  context.translate(0.5, 0.5);
  context.rotate(tilt);
  context.fillStyle = css(face);
  context.beginPath();
  if (shape === 'disc') context.arc(0, 0, reach, 0, 2 * Math.PI);
  else for (const [x, y] of DIAMOND) context.lineTo(x * reach, y * reach);
  context.fill();
  const letter = { ...style.letter, x: 0, y: 0, height: letterHeight, maxWidth: 1.2 * letterHeight };
  drawLetter(context, { ...style, letter, ink, emblem: undefined }, text, undefined);
  context.restore();
}

export function drawLetter(context: Context, style: TileStyle, text: string, value: number | undefined): void {
  const { letter, emblem } = style;
  if (emblem && text !== '' && value === undefined) {
    drawOnEmblem(context, style, emblem, text);
    return;
  }
  if (style.letterShadow > 0) {
    context.fillStyle = css(style.ink === WHITE ? BLACK : WHITE, style.letterShadow);
    write(context, text, letter.x + 0.005, letter.y + 0.025, letter);
  }
  context.fillStyle = css(style.ink);
  write(context, text, letter.x, letter.y, letter);
  if (text === 'I' && style.slabs) {
    const [width, thickness] = [style.slabs.width * letter.height, style.slabs.thickness * letter.height];
    for (const y of [letter.y - letter.height / 2, letter.y + letter.height / 2 - thickness]) {
      context.fillRect(letter.x - width / 2, y, width, thickness);
    }
  }
  if (value === undefined) return;
  const inwards = value < 10 ? 0 : 0.05 * Math.sign(0.5 - style.value.x);
  context.fillStyle = css(style.ink, style.value.alpha);
  write(context, String(value), style.value.x + inwards, style.value.y, style.value);
}
