import { decodeText } from '@/utils/decode-text';

export const MAX_BOARD_BYTES = 200_000;

/** Call it before reading a file, which may be too large to hold. */
export function checkBoardFileSize(byteCount: number): void {
  if (byteCount > MAX_BOARD_BYTES) {
    throw new Error(`The file is too large for a board: the limit is ${MAX_BOARD_BYTES / 1000} kB.`);
  }
}

/** Throws a sentence for the player where the file has no text. */
export function textOfBoardFile(bytes: Uint8Array): string {
  const decoded = decodeText(bytes);
  if (!decoded.ok)
    throw new Error(`The file is ${decoded.format}. Save the board as plain text or CSV, and try again.`);
  if (decoded.text === '') throw new Error('The file is empty.');
  return decoded.text;
}
