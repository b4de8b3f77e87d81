// Runs before anything is installed, so it may import no package.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInRange } from './node-version.mjs';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

/** Optional packages are left out: most are binaries for other systems. */
function matchesLockfile() {
  return Object.entries(readJson('package-lock.json').packages)
    .filter(([path, { optional, devOptional }]) => path !== '' && !optional && !devOptional)
    .every(
      ([path, { version }]) =>
        existsSync(join(root, path, 'package.json')) && readJson(path, 'package.json').version === version,
    );
}

/** Vite and Vitest fail on other versions, with errors that do not name the cause. */
function checkNodeVersion() {
  const range = readJson('package.json').engines.node;
  if (isInRange(process.versions.node, range)) return;
  console.error(
    `This is Node ${process.versions.node}, but building needs ${range}. Get one from https://nodejs.org/.`,
  );
  process.exit(1);
}

/** Installs the locked dependencies where they are missing or stale. It writes nothing to standard output. */
export function ensureDependencies() {
  checkNodeVersion();
  // A linked folder belongs to another checkout, which an install would change.
  const isLinked = lstatSync(join(root, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink();
  if (isLinked || matchesLockfile()) return;
  console.error('Installing dependencies…');
  // No dependency needs its install script, and our own would start a second build. Windows needs a shell to find npm.
  // During `npm install --global`, npm hands that flag down.
  const { status } = spawnSync('npm install --no-save --include=dev --ignore-scripts --global=false', {
    cwd: root,
    shell: true,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  if (status === 0) return;
  console.error('The dependencies could not be installed. Mend what npm reports above, then run the command again.');
  process.exit(1);
}
