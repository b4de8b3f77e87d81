import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { FileError } from '@/dict/import/file-error';

/** Where a file that was named on the command line is. */
export function pathOfInput(file: string): string {
  // npm runs a script from the package's folder, and names the caller's in INIT_CWD.
  const { npm_lifecycle_event: script, INIT_CWD: callerFolder = '.' } = process.env;
  return resolve(script === 'cli' ? callerFolder : '.', file);
}

/** Reads a file named on the command line. `checkSize` may throw, so that a huge file is never read. */
export async function readInputFile(file: string, checkSize: (byteCount: number) => void): Promise<Uint8Array> {
  const path = pathOfInput(file);
  const stats = await stat(path).catch(({ code }: NodeJS.ErrnoException) => {
    throw new FileError(code === 'ENOENT' ? 'does not exist.' : `cannot be opened (${code}).`);
  });
  if (stats.isDirectory()) throw new FileError('is a folder, not a file.');
  checkSize(stats.size);
  return readFile(path);
}
