import type { PictureResult } from '@/protocol/picture';
import { checkByteCount } from '@/reading/picture/limits';
import { checkPictureFile } from '@/reading/picture/picture-file';
import { bytesOf } from '@/utils/own-bytes';
import type { Rect } from '@/utils/rect';

/** A message is JSON of at most 64 MB, and writing a long one holds up the page. */
const MAX_SENT_BYTES = 20 * 2 ** 20;
const SHRUNK_SIDE = 4096;

/** Also gives the scale of the copy. */
async function shrink(file: Blob): Promise<[Blob, number]> {
  const picture = await createImageBitmap(file);
  const scale = Math.min(1, SHRUNK_SIDE / Math.max(picture.width, picture.height));
  const canvas = new OffscreenCanvas(Math.ceil(picture.width * scale), Math.ceil(picture.height * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('There is not enough memory for it.');
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  picture.close();
  return [await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.98 }), scale];
}

function toDataUrl(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(String(reader.result));
    reader.onerror = (): void => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** Checks a file where it was given, so that only a picture within the limits travels to `read`. */
export async function readPictureFile(
  file: Blob,
  read: (dataUrl: string) => Promise<PictureResult>,
): Promise<PictureResult> {
  const problem = checkByteCount(file.size) ?? checkPictureFile(await bytesOf(file));
  if (problem) return { ok: false, problem };
  const [sent, scale] = file.size > MAX_SENT_BYTES ? await shrink(file) : [file, 1];
  const result = await read(await toDataUrl(sent));
  if (!result.ok) return result;
  const inFile = ({ x, y, width, height }: Rect): Rect => ({
    x: x / scale,
    y: y / scale,
    width: width / scale,
    height: height / scale,
  });
  return { ...result, boardRect: inFile(result.boardRect), rackArea: inFile(result.rackArea) };
}
