import { MAX_LIST_MEGABYTES } from '@/protocol/word-list';
import { formatCount } from '@/utils/wording';

/** Why a whole file cannot be read. The message goes on from the file's name: "is empty." */
export class FileError extends Error {}

/** Call it before reading a file, which may be too large to hold. */
export function checkFileSize(byteCount: number): void {
  if (byteCount <= MAX_LIST_MEGABYTES * 1e6) return;
  throw new FileError(
    `is too large: it has ${Math.ceil(byteCount / 1e6)} MB, and the limit is ${MAX_LIST_MEGABYTES} MB.`,
  );
}

/** `things` names what was counted, such as "words". */
export function checkCount(count: number, limit: number, things: string): void {
  if (count > limit) throw new FileError(`is too large: the limit is ${formatCount(limit)} ${things}.`);
}

/** `format` is what the file is instead of text, such as "a PDF document". */
export const formatError = (format: string): FileError =>
  new FileError(
    `is ${format}, which cannot be read as a word list. Save the words as plain text or CSV, and try again.`,
  );

/** Runs a step of reading a file, and puts the file's name before the message of a `FileError`. */
export async function namingFile<Result>(name: string, step: () => Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    throw error instanceof FileError ? new Error(`"${name}" ${error.message}`) : error;
  }
}
