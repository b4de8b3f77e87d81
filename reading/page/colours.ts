import { rememberRecent } from '@/utils/memo';
import { pixelBytesOf } from '@/utils/own-bytes';

/** A computed style keeps these functions as they were written. */
const OTHER_SPACE = /\b(?:oklch|oklab|lch|lab|color)\([^()]*\)/g;
/** An animated colour has a new value in every frame. */
const MOST_REMEMBERED = 500;

let painter: OffscreenCanvasRenderingContext2D | null | undefined;

function convert(colour: string): string {
  painter ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!painter) return colour;
  painter.clearRect(0, 0, 1, 1);
  painter.fillStyle = colour;
  painter.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = pixelBytesOf(painter);
  const channels = `${red}, ${green}, ${blue}`;
  return alpha === 255 ? `rgb(${channels})` : `rgba(${channels}, ${Number((alpha / 255).toFixed(2))})`;
}

const rgbOf = rememberRecent(MOST_REMEMBERED, convert);

/** Rewrites each colour in a computed value, such as a gradient, as `rgb()` or `rgba()`. */
export function inRgb(value: string): string {
  return value.startsWith('rgb') || value.startsWith('url') ? value : value.replace(OTHER_SPACE, (one) => rgbOf(one));
}

/** The hue in degrees of the first colour in a value from `inRgb`. It is null for a grey, or where there is none. */
export function hueOf(paint: string): number | null {
  const [red, green, blue] = (/rgba?\((\d+), (\d+), (\d+)/.exec(paint) ?? []).slice(1).map(Number);
  if (!(Math.max(red, green, blue) - Math.min(red, green, blue) >= 25)) return null;
  const angle = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  return ((angle * 180) / Math.PI + 360) % 360;
}
