import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './dependencies.mjs';

// WXT sets NODE_ENV, which the tests must not inherit. This line runs before WXT is loaded.
const environment = { ...process.env };

/** Runs Vitest with `args` and then this command's own arguments. It runs once, unless they hold `--watch`. */
export function runVitest(args = []) {
  const given = process.argv.slice(2);
  const mode = given.includes('--watch') || given.includes('-w') ? 'watch' : 'run';
  const vitest = join(root, 'node_modules', 'vitest', 'vitest.mjs');
  const { status } = spawnSync(process.execPath, [vitest, mode, ...args, ...given], {
    cwd: root,
    env: environment,
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
}
