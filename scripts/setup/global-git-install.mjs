import { cpSync, existsSync, lstatSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './dependencies.mjs';

/**
 * In `npm install --global GIT_URL`, npm prepares a temporary clone with an inner install that inherits `--global`.
 * That one replaces the package's global folder, dependencies and all, with a link to the clone, which is then deleted.
 * This puts a real folder back, for npm to unpack the package into.
 */
export function mendGlobalGitInstall() {
  // npm sets the first only while it prepares a git dependency, so `npm link` keeps its link.
  const { _PACOTE_NO_PREPARE_: isFromGit, npm_config_global_prefix: prefix } = process.env;
  if (!isFromGit || !prefix) return;
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', readJson('package.json').name);
  if (!existsSync(target) || !lstatSync(target).isSymbolicLink() || realpathSync(target) !== realpathSync(root)) return;

  unlinkSync(target);
  for (const [path, { dev }] of Object.entries(readJson('package-lock.json').packages)) {
    const isNeeded = path !== '' && !dev && existsSync(join(root, path));
    if (isNeeded) cpSync(join(root, path), join(target, path), { recursive: true, verbatimSymlinks: true });
  }
}
