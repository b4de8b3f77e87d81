import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { projectRoot } from '../project-root';

/** Contents by file name. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/** How one folder of `public/` is made. */
export interface Recipe {
  readonly folder: string;
  /** Paths from the project's root. The folder is made again when one of these files changes. */
  readonly inputs: readonly string[];
  make(): Files;
}

/** Two commands may start at once, and neither may see half a file. */
function writeAtomically(path: string, contents: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, contents);
  renameSync(`${path}.${process.pid}`, path);
}

function fingerprintOf(paths: readonly string[]): string {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(readFileSync(join(projectRoot, path)));
  return hash.digest('hex');
}

function isCurrent(stampPath: string, fingerprint: string, folder: string): boolean {
  if (!existsSync(stampPath)) return false;
  const [stamped, ...outputs] = readFileSync(stampPath, 'utf8').split('\n');
  const isWhole = (output: string): boolean => {
    const [name, size] = output.split('\t');
    return statSync(join(folder, name), { throwIfNoEntry: false })?.size === Number(size);
  };
  return stamped === fingerprint && outputs.every(isWhole);
}

/** Follows the recipe, unless its last output is still there and current. */
export function generate(recipe: Recipe): void {
  const folder = join(projectRoot, 'public', recipe.folder);
  const stampPath = join(projectRoot, '.cache', `${recipe.folder}.stamp`);
  const fingerprint = fingerprintOf(recipe.inputs);
  if (isCurrent(stampPath, fingerprint, folder)) return;
  const files = Object.entries(recipe.make());
  for (const [name, contents] of files) writeAtomically(join(folder, name), contents);
  const outputs = files.map(([name, contents]) => `${name}\t${Buffer.byteLength(contents)}`);
  writeAtomically(stampPath, [fingerprint, ...outputs].join('\n'));
}

export function readPackageFile(path: string): string {
  return readFileSync(join(projectRoot, 'node_modules', path), 'utf8');
}
