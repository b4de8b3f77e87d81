import { root } from './dependencies.mjs';
import { runProgram } from './run-program.mjs';

/** From a fresh clone to `.output/chrome-mv3`, and with `zip` to a package for the stores. */
export async function buildExtension({ zip = false } = {}) {
  await runProgram('scripts/setup/generate-files.ts');
  const wxt = await import('wxt');
  await (zip ? wxt.zip({ root }) : wxt.build({ root }));
}
