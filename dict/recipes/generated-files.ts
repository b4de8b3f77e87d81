import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { projectRoot } from '@/utils/project-root';

const CACHE = join(projectRoot, '.cache');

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
  mkdirSync(CACHE, { recursive: true });
  const draft = join(CACHE, randomUUID());
  writeFileSync(draft, contents);
  renameSync(draft, path);
}

/** The fingerprint changes when an input does, and when an output is lost or damaged. */
function fingerprintOf({ inputs }: Recipe, folder: string): string {
  const outputs = existsSync(folder) ? readdirSync(folder).filter((name) => !name.startsWith('.')) : [];
  const hash = createHash('sha256');
  for (const path of inputs) hash.update(readFileSync(join(projectRoot, path)));
  for (const name of outputs.sort()) hash.update(name).update(readFileSync(join(folder, name)));
  return hash.digest('hex');
}

/** Follows the recipe, unless its last output is still there and current. */
export function generate(recipe: Recipe): void {
  const folder = join(projectRoot, 'public', recipe.folder);
  const stamp = join(CACHE, `${recipe.folder}.stamp`);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprintOf(recipe, folder)) return;
  const files = recipe.make();
  for (const [name, contents] of Object.entries(files)) writeAtomically(join(folder, name), contents);
  for (const name of readdirSync(folder)) if (!(name in files)) rmSync(join(folder, name), { force: true });
  writeAtomically(stamp, fingerprintOf(recipe, folder));
}

export function readPackageFile(path: string): string {
  return readFileSync(join(projectRoot, 'node_modules', path), 'utf8');
}
