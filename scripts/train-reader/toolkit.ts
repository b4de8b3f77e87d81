import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '@/utils/project-root';
import { type Font, loadFonts } from './render/fonts';

const folder = join(projectRoot, 'scripts', 'train-reader');
const packages = Object.keys(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).dependencies);

/** The trainer's packages are kept apart from the project's, so that only those who train download them. */
export function installToolkit(): void {
  if (packages.every((name) => existsSync(join(folder, 'node_modules', name)))) return;
  execSync('npm ci --prefix . --ignore-scripts', { cwd: folder, stdio: 'inherit' });
}

export function loadTrainingFonts(weights?: readonly number[]): Font[] {
  const families = packages.flatMap((name) => /^@fontsource\/(.+)/.exec(name)?.[1] ?? []);
  return loadFonts(folder, families, weights);
}
