import { readFile, stat } from 'node:fs/promises';
import { type Canvas, createCanvas, type Image, loadImage } from '@napi-rs/canvas';
import { checkByteCount } from '@/reading/picture/limits';
import { checkPictureFile, undecodedProblem } from '@/reading/picture/picture-file';
import type { Pixels } from '@/reading/picture/pixels';

export function pixelsOf(canvas: Canvas): Pixels {
  const { width, height } = canvas;
  return { width, height, data: canvas.getContext('2d').getImageData(0, 0, width, height).data };
}

/** `orientation` is Exif's, from 1 to 8. From 5 on, rows and columns change places. */
export function canvasOf(image: Image, orientation = 1): Canvas {
  const isTurned = orientation >= 5;
  const canvas = isTurned ? createCanvas(image.height, image.width) : createCanvas(image.width, image.height);
  const across = [2, 3, 6, 7].includes(orientation) ? -1 : 1;
  const down = [3, 4, 7, 8].includes(orientation) ? -1 : 1;
  const context = canvas.getContext('2d');
  const [x, y] = [across < 0 ? canvas.width : 0, down < 0 ? canvas.height : 0];
  if (isTurned) context.setTransform(0, down, across, 0, x, y);
  else context.setTransform(across, 0, 0, down, x, y);
  context.drawImage(image, 0, 0);
  context.resetTransform();
  return canvas;
}

const ORIENTATION_TAG = 0x112;

/** Browsers turn a PNG by its Exif chunk, and the decoder here does so only for other formats. */
function orientationOfPng(bytes: Buffer): number | undefined {
  if (bytes.toString('latin1', 1, 4) !== 'PNG') return undefined;
  let chunk = 8;
  const nameOfChunk = (): string => bytes.toString('latin1', chunk + 4, chunk + 8);
  while (!['eXIf', 'IDAT', 'IEND'].includes(nameOfChunk())) chunk += bytes.readUInt32BE(chunk) + 12;
  if (nameOfChunk() !== 'eXIf') return undefined;
  const exif = new DataView(bytes.buffer, bytes.byteOffset + chunk + 8, bytes.readUInt32BE(chunk));
  const isLittle = exif.byteLength > 0 && exif.getUint8(0) === 'I'.charCodeAt(0);
  const first = exif.byteLength >= 8 ? exif.getUint32(4, isLittle) + 2 : exif.byteLength;
  for (let entry = first; entry + 12 <= exif.byteLength; entry += 12) {
    if (exif.getUint16(entry, isLittle) === ORIENTATION_TAG) return Math.min(8, exif.getUint16(entry + 8, isLittle));
  }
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
    throw new Error(undecodedProblem(bytes).message);
  });
  return canvasOf(image, orientationOfPng(bytes));
}
