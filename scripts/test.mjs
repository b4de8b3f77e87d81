// Sets everything up and runs the tests. Arguments go to vitest: npm test -- --project unit
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildExtension } from './setup/build-extension.mjs';
import { root } from './setup/dependencies.mjs';
import { runProgram } from './setup/run-program.mjs';

// The build sets NODE_ENV, which the tests must not inherit.
const environment = { ...process.env };
await buildExtension();
await runProgram('scripts/setup/choose-browser.ts');
const vitest = join(root, 'node_modules', 'vitest', 'vitest.mjs');
const { status } = spawnSync(process.execPath, [vitest, 'run', ...process.argv.slice(2)], {
  cwd: root,
  env: { ...environment, CHROME_PATH: process.env.CHROME_PATH },
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
