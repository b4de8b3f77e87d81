import type { PictureResult } from '@/protocol/picture';
import { checkByteCount } from '@/reading/picture/limits';
import { checkPictureFile, countPixels, undecodedProblem } from '@/reading/picture/picture-file';
import { bytesOf } from '@/utils/own-bytes';
import type { Rect } from '@/utils/rect';

/** Which pictures are read from a smaller copy, and the most pixels that the copy has. */
export interface Shrinking {
  isTooLarge(size: { readonly bytes: number; readonly pixels: number }): boolean;
  readonly mostPixels: number;
}

/** Also gives the scale of the copy. */
async function shrink(picture: ImageBitmap, mostPixels: number): Promise<[Blob, number]> {
  const scale = Math.min(1, Math.sqrt(mostPixels / (picture.width * picture.height)));
  const canvas = new OffscreenCanvas(Math.ceil(picture.width * scale), Math.ceil(picture.height * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('There is not enough memory for it.');
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, picture.width * scale, picture.height * scale);
  picture.close();
  const copy = await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.98 });
  canvas.width = 0;
  return [copy, scale];
}

/** Checks a file where it was given, so that only a picture within the limits travels to `read`. */
export async function readPictureFile(
  file: Blob,
  read: (picture: Blob) => Promise<PictureResult>,
  { isTooLarge, mostPixels }: Shrinking,
): Promise<PictureResult> {
  const tooLong = checkByteCount(file.size);
  if (tooLong) return { ok: false, problem: tooLong };
  const bytes = await bytesOf(file);
  const problem = checkPictureFile(bytes);
  if (problem) return { ok: false, problem };
  if (!isTooLarge({ bytes: file.size, pixels: countPixels(bytes) })) return read(file);

  const picture = await createImageBitmap(file).catch(() => null);
  if (!picture) return { ok: false, problem: undecodedProblem(bytes) };
  const [copy, scale] = await shrink(picture, mostPixels);
  const result = await read(copy);
  if (!result.ok) return result;
  const inFile = ({ x, y, width, height }: Rect): Rect => ({
    x: x / scale,
    y: y / scale,
    width: width / scale,
    height: height / scale,
  });
  return { ...result, boardRect: inFile(result.boardRect), rackArea: inFile(result.rackArea) };
}
