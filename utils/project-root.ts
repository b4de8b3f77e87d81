import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) ? folder : findRoot(dirname(folder));
}

/** Searched for, because this file runs both from its source and from inside a bundle. */
export const projectRoot: string = findRoot(dirname(fileURLToPath(import.meta.url)));
