import { readFile, stat } from 'node:fs/promises';
import { type Canvas, createCanvas, type Image, loadImage } from '@napi-rs/canvas';
import { checkByteCount } from '@/reading/picture/limits';
import { checkPictureFile } from '@/reading/picture/picture-file';
import type { Pixels } from '@/reading/picture/pixels';

export function pixelsOf(canvas: Canvas): Pixels {
  const { width, height } = canvas;
  return { width, height, data: canvas.getContext('2d').getImageData(0, 0, width, height).data };
}

export function canvasOf(image: Image): Canvas {
  const canvas = createCanvas(image.width, image.height);
  canvas.getContext('2d').drawImage(image, 0, 0);
  return canvas;
}

async function readBytes(path: string): Promise<Buffer> {
  const entry = await stat(path).catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new Error(code === 'ENOENT' ? 'There is no such file.' : `The file cannot be opened: ${message}`);
  });
  if (!entry.isFile())
    throw new Error(entry.isDirectory() ? 'This is a folder, not a picture.' : 'This is not a file.');
  const problem = checkByteCount(entry.size);
  if (problem) throw new Error(problem.message);
  return readFile(path);
}

/** Decodes a picture under Node. Throws an error whose message is for the user. */
export async function openPicture(path: string): Promise<Canvas> {
  const bytes = await readBytes(path);
  const problem = checkPictureFile(bytes);
  if (problem) throw new Error(problem.message);
  const image = await loadImage(bytes).catch(() => {
    throw new Error('The picture is damaged and cannot be decoded.');
  });
  return canvasOf(image);
}
