// Runs the tests that need no build and no browser. Arguments go to Vitest: npm run test:unit -- --watch
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './setup/dependencies.mjs';
import { runProgram } from './setup/run-program.mjs';
import { runVitest } from './setup/run-vitest.mjs';

await runProgram('scripts/setup/generate-files.ts');
// Vitest reads tsconfig.json, which extends a file that WXT writes.
if (!existsSync(join(root, '.wxt', 'tsconfig.json'))) await (await import('wxt')).prepare({ root });
runVitest(['--project', 'unit']);
