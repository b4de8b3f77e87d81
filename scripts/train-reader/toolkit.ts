import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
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

export async function compileKernel(): Promise<Uint8Array<ArrayBuffer>> {
  const compiler = await import(pathToFileURL(join(folder, 'node_modules/assemblyscript/dist/asc.js')).href);
  const source = readFileSync(join(folder, 'kernel.as'), 'utf8');
  const options = { optimizeLevel: 3, runtime: 'stub', enable: ['simd'], importMemory: true };
  const { error, stderr, binary } = await compiler.compileString(source, options);
  if (error) throw new Error(`The kernel does not compile:\n${stderr}`);
  return binary;
}
