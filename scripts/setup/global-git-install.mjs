import { cpSync, existsSync, lstatSync, mkdirSync, realpathSync, rmSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './dependencies.mjs';

/**
 * In `npm install --global GIT_URL`, npm prepares a temporary clone with an inner install that inherits `--global`.
 * That one replaces the package's global folder, dependencies and all, with a link to the clone, which is then deleted.
 * This puts a real folder back, for npm to unpack the package into, and returns it. In any other install it does nothing.
 */
export function unlinkGlobalFolder() {
  // npm sets the first only while it prepares a git dependency, so `npm link` keeps its link.
  const { _PACOTE_NO_PREPARE_: isFromGit, npm_config_global_prefix: prefix } = process.env;
  if (!isFromGit || !prefix) return;
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', readJson('package.json').name);
  if (!existsSync(target) || !lstatSync(target).isSymbolicLink() || realpathSync(target) !== realpathSync(root)) return;

  unlinkSync(target);
  mkdirSync(target, { recursive: true });
  // The outer install was still unpacking through the link, and has left parts of packages here.
  rmSync(join(root, 'node_modules'), { recursive: true, force: true, maxRetries: 3 });
  return target;
}

/** Copies what the installed command needs. TypeScript is an optional peer of valibot, and stays out with its binaries. */
export function copyDependencies(target) {
  const { packages } = readJson('package-lock.json');
  const spare = Object.values(packages)
    .flatMap(({ devOptional, optionalDependencies = {} }) => (devOptional ? Object.keys(optionalDependencies) : []))
    .map((name) => `node_modules/${name}`);
  for (const [path, { dev, devOptional }] of Object.entries(packages)) {
    const isNeeded = path !== '' && !dev && !devOptional && !spare.includes(path) && existsSync(join(root, path));
    if (isNeeded) cpSync(join(root, path), join(target, path), { recursive: true, verbatimSymlinks: true });
  }
}
