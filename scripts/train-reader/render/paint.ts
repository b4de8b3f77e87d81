import type { SKRSContext2D } from '@napi-rs/canvas';
import { brightness, type Colour } from '@/reading/picture/colour';
import { FONT_PIXELS, type Font } from './fonts';
import type { Random } from './random';

export type Context = SKRSContext2D;

export const WHITE: Colour = [255, 255, 255];
export const BLACK: Colour = [0, 0, 0];

export function css(colour: Colour, alpha = 1): string {
  return `rgba(${colour.map(Math.round).join()},${alpha.toFixed(3)})`;
}

export function mix(from: Colour, to: Colour, share: number): Colour {
  const blend = (channel: number): number => from[channel] + (to[channel] - from[channel]) * share;
  return [blend(0), blend(1), blend(2)];
}

/** Towards white for a positive amount, towards black for a negative one. */
export function shade(colour: Colour, amount: number): Colour {
  return mix(colour, amount > 0 ? WHITE : BLACK, Math.abs(amount));
}

export function fromHsl(hue: number, saturation: number, lightness: number): Colour {
  const channel = (phase: number): number => {
    const turn = (phase + 12 + hue / 30) % 12;
    const swing = saturation * Math.min(lightness, 1 - lightness);
    return 255 * (lightness - swing * Math.max(-1, Math.min(turn - 3, 9 - turn, 1)));
  };
  return [channel(0), channel(8), channel(4)];
}

export function anyColour(random: Random, darkest = 0.05, lightest = 0.97): Colour {
  return fromHsl(random.between(0, 360), random.between(0, 1), random.between(darkest, lightest));
}

/** A colour that can be read on `face`. */
export function inkFor(random: Random, face: Colour): Colour {
  for (;;) {
    const ink = random.pick([WHITE, anyColour(random, 0.02, 0.25), anyColour(random)]);
    if (Math.abs(brightness(ink) - brightness(face)) > 70) return ink;
  }
}

export interface Lettering {
  readonly font: Font;
  /** This is the height of a capital. */
  readonly height: number;
  /** Wider text is squeezed. */
  readonly maxWidth: number;
  readonly stretch: number;
}

/** Centres the text on the point, in the current fill style. */
export function write(context: Context, text: string, x: number, y: number, lettering: Lettering): void {
  const { font, height, maxWidth, stretch } = lettering;
  if (text === '') return;
  const width = font.widthOf(text);
  const scale = height / font.capitalHeight;
  context.save();
  context.font = `${FONT_PIXELS}px "${font.name}"`;
  context.translate(x, y);
  context.scale(Math.min(scale * stretch, maxWidth / width), scale);
  context.fillText(text, -width / 2, font.capitalHeight / 2);
  context.restore();
}

/** Fills a rounded box that fades from `top` to `bottom`. */
export function fillBox(
  context: Context,
  [x, y, width, height]: readonly number[],
  radius: number | number[],
  top: Colour,
  bottom: Colour = top,
): void {
  if (top === bottom) context.fillStyle = css(top);
  else {
    const fade = context.createLinearGradient(x, y, x, y + height);
    fade.addColorStop(0, css(top));
    fade.addColorStop(1, css(bottom));
    context.fillStyle = fade;
  }
  context.beginPath();
  context.roundRect(x, y, width, height, radius);
  context.fill();
}
