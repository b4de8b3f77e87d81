import { pixelBytesOf } from '@/utils/own-bytes';
import type { Rect } from '@/utils/rect';
import { newContext, toDataUrl } from './pixels';

type Drawable = HTMLImageElement | HTMLCanvasElement | ImageBitmap;

const TILE_SIDE = 160;

export function urlIn(backgroundImage: string): string | undefined {
  return /url\("((?:[^"\\]+|\\.)*)"\)/.exec(backgroundImage)?.[1].replace(/\\(.)/g, '$1');
}

/** The address of the picture that an element shows, as its content or as its background. */
export function imageUrlOf(element: Element): string | undefined {
  if (element instanceof HTMLImageElement) return element.currentSrc || element.src || undefined;
  if (element instanceof SVGImageElement) return element.href.baseVal;
  return urlIn(getComputedStyle(element).backgroundImage);
}

/** Returns a key that differs whenever the element's picture does. */
export function imageKeyOf(element: Element): string {
  if (element instanceof HTMLImageElement) return `${element.complete} ${imageUrlOf(element)}`;
  if (!(element instanceof HTMLCanvasElement))
    return `${getComputedStyle(element).backgroundPosition} ${imageUrlOf(element)}`;
  try {
    const context = newContext(24, 24);
    context.drawImage(element, 0, 0, 24, 24);
    return pixelBytesOf(context).join();
  } catch {
    return 'unreadable';
  }
}

/** Never asks a server: a picture is used only if it is inline, or in the browser's cache already. */
async function loadLocally(url: string): Promise<Drawable> {
  if (!/^(data|blob):/.test(url)) {
    const cached = await fetch(url, { cache: 'only-if-cached', mode: 'same-origin' });
    const blobUrl = URL.createObjectURL(await cached.blob());
    return loadLocally(blobUrl).finally(() => URL.revokeObjectURL(blobUrl));
  }
  const image = new Image();
  image.src = url;
  await image.decode();
  return image;
}

function lengthIn(value: string | undefined, whole: number): number {
  const figure = Number.parseFloat(value ?? '');
  return value?.endsWith('%') ? (figure * whole) / 100 : figure;
}

/** Where CSS puts a background in its element, as shares of the element's size. A sprite sheet reaches far outside. */
function backgroundPlace(element: HTMLElement, image: Drawable): Rect {
  const { backgroundSize, backgroundPosition } = getComputedStyle(element);
  const { offsetWidth, offsetHeight } = element;
  const [sizeX, sizeY] = backgroundSize.split(',')[0].split(' ');
  const fits = [offsetWidth / image.width, offsetHeight / image.height];
  const named = { contain: Math.min(...fits), cover: Math.max(...fits) }[sizeX];
  const scaleX = named ?? lengthIn(sizeX, offsetWidth) / image.width;
  const scaleY = named ?? lengthIn(sizeY, offsetHeight) / image.height;
  const width = image.width * (scaleX || scaleY || 1);
  const height = image.height * (scaleY || scaleX || 1);
  const [left, top] = backgroundPosition.split(',')[0].split(' ');
  return {
    x: (lengthIn(left, offsetWidth - width) || 0) / offsetWidth,
    y: (lengthIn(top, offsetHeight - height) || 0) / offsetHeight,
    width: width / offsetWidth,
    height: height / offsetHeight,
  };
}

/** Draws the element's picture into `target`. Rejects where it cannot be had. */
export async function drawImageOf(element: Element, context: CanvasRenderingContext2D, target: Rect): Promise<void> {
  const isContent = element instanceof HTMLImageElement || element instanceof HTMLCanvasElement;
  const image = isContent ? element : await loadLocally(imageUrlOf(element) ?? 'data:,');
  const isBackground = !isContent && element instanceof HTMLElement && element.offsetWidth > 0;
  const { x, y, width, height } = isBackground ? backgroundPlace(element, image) : { x: 0, y: 0, width: 1, height: 1 };
  context.save();
  context.beginPath();
  context.rect(target.x, target.y, target.width, target.height);
  context.clip();
  context.translate(target.x, target.y);
  context.drawImage(image, x * target.width, y * target.height, width * target.width, height * target.height);
  context.restore();
}

/** Returns a tile's picture as a PNG or JPEG, or null where it is from another origin or is not in the cache. */
export async function imageToDataUrl(element: Element): Promise<string | null> {
  const url = imageUrlOf(element) ?? '';
  try {
    if (/^data:image\/(png|jpeg);base64,/.test(url)) {
      const { width, height } = await loadLocally(url);
      const isSpriteSheet = Math.max(width, height) > Math.min(400, 1.5 * Math.min(width, height));
      if (!isSpriteSheet) return url;
    }
    const context = newContext(TILE_SIDE, TILE_SIDE);
    await drawImageOf(element, context, { x: 0, y: 0, width: TILE_SIDE, height: TILE_SIDE });
    return await toDataUrl(context.canvas);
  } catch {
    return null;
  }
}
