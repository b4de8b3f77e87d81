import type { Problem } from '@/game/problem';
import { FILE_FORMATS, type FileFormat, textAt } from './file-formats';
import { checkByteCount, checkDimensions } from './limits';

const HEAD_LENGTH = 256;

const WAY_OUT = 'Save it as PNG or JPEG, or open it and take a screenshot of it.';

const UNSUPPORTED: readonly (readonly [signature: RegExp, description: string])[] = [
  [/^.{4}ftyp/s, 'a video'],
  [/^(II\*\0|MM\0\*)/, 'a TIFF picture'],
  [/^(\xff\n|.{4}JXL )/s, 'a JPEG XL picture'],
  [/^%PDF/, 'a PDF document'],
  [/<svg[\s>]/, 'an SVG drawing'],
];

function unsupportedProblem(head: string): Problem {
  const description = UNSUPPORTED.find(([signature]) => signature.test(head))?.[1];
  if (!description) {
    return {
      code: 'not-a-picture',
      message: 'The file is not a picture. Use a PNG, JPEG, WebP, AVIF, GIF or BMP file.',
    };
  }
  return { code: 'unsupported-picture', message: `The file is ${description}. ${WAY_OUT}` };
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

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const headOf = (bytes: Uint8Array): string => textAt(viewOf(bytes), 0, Math.min(HEAD_LENGTH, bytes.length));
const formatOf = (head: string): FileFormat | undefined => FILE_FORMATS.find(({ signature }) => signature.test(head));

/** Says why a file is not worth decoding. Decoders hang on huge pictures, and show half of a cut-off one in silence. */
export function checkPictureFile(bytes: Uint8Array): Problem | undefined {
  if (bytes.length === 0) return { code: 'empty-file', message: 'The file is empty.' };
  const head = headOf(bytes);
  const format = formatOf(head);
  return checkByteCount(bytes.length) ?? (format ? structureProblem(format, viewOf(bytes)) : unsupportedProblem(head));
}

/** For a file that passed `checkPictureFile`. It decodes nothing. */
export function countPixels(bytes: Uint8Array): number {
  const { width = 0, height = 0 } = formatOf(headOf(bytes))?.inspect(viewOf(bytes)) ?? {};
  return width * height;
}

/** Says why a file that passed `checkPictureFile` could not be decoded. */
export function undecodedProblem(bytes: Uint8Array): Problem {
  const format = formatOf(headOf(bytes));
  return format?.mayLackDecoder
    ? { code: 'unsupported-picture', message: `This ${format.name} picture cannot be opened here. ${WAY_OUT}` }
    : { code: 'picture-damaged', message: 'The picture is damaged, and cannot be decoded.' };
}
