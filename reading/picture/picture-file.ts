import type { Problem } from '@/game/problem';
import { FILE_FORMATS, type FileFormat, textAt } from './file-formats';
import { checkByteCount, checkDimensions } from './limits';

const HEAD_LENGTH = 256;

const UNSUPPORTED: readonly (readonly [signature: RegExp, description: string])[] = [
  [/^.{4}ftyp(hei|hev|mif1|msf1)/s, 'a HEIC picture'],
  [/^.{4}ftypavi[fs]/s, 'an AVIF picture'],
  [/^.{4}ftyp/s, 'a video'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF picture'],
  [/^(\xff\n|.{4}JXL )/s, 'a JPEG XL picture'],
  [/^%PDF/, 'a PDF document'],
  [/<svg[\s>]/, 'an SVG drawing'],
];

function unsupportedProblem(head: string): Problem {
  const description = UNSUPPORTED.find(([signature]) => signature.test(head))?.[1];
  if (!description) {
    return { code: 'not-a-picture', message: 'The file is not a picture. Use a PNG, JPEG, WebP, GIF or BMP file.' };
  }
  const message = `The file is ${description}. Save it as PNG or JPEG, or open it and take a screenshot of it.`;
  return { code: 'unsupported-picture', message };
}

function structureProblem({ name, inspect }: FileFormat, file: DataView): Problem | undefined {
  const cutOff = { code: 'picture-cut-off', message: `The ${name} file is cut off. Save or send it again.` };
  try {
    const { width, height, isWhole } = inspect(file);
    if (width <= 0 || height <= 0) {
      return { code: 'picture-damaged', message: `The ${name} file is damaged: it gives no size.` };
    }
    return checkDimensions(width, height) ?? (isWhole ? undefined : cutOff);
  } catch (error) {
    if (error instanceof RangeError) return cutOff;
    throw error;
  }
}

/** Says why a file is not worth decoding. Decoders hang on huge pictures, and show half of a cut-off one in silence. */
export function checkPictureFile(bytes: Uint8Array): Problem | undefined {
  if (bytes.length === 0) return { code: 'empty-file', message: 'The file is empty.' };
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = textAt(file, 0, Math.min(HEAD_LENGTH, bytes.length));
  const format = FILE_FORMATS.find(({ signature }) => signature.test(head));
  return checkByteCount(bytes.length) ?? (format ? structureProblem(format, file) : unsupportedProblem(head));
}
