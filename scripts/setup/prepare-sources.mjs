import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './dependencies.mjs';
import { runProgram } from './run-program.mjs';

/** For tools that compile the sources without building the extension. */
export async function prepareSources() {
  await runProgram('scripts/setup/generate-files.ts');
  // Vite reads tsconfig.json, which extends a file that WXT writes.
  if (!existsSync(join(root, '.wxt', 'tsconfig.json'))) await (await import('wxt')).prepare({ root });
}
