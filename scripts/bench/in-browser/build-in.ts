import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The folder is a built extension, or a checkout that holds one. */
export function buildIn(folder: string): string {
  const found = [folder, join(folder, '.output', 'chrome-mv3')].find((path) => existsSync(join(path, 'manifest.json')));
  if (!found) throw new Error(`There is no built extension in ${folder}. Run "npm run build" there first.`);
  return resolve(found);
}
