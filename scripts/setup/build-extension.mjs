import { pathToFileURL } from 'node:url';
import { ensureDependencies, root } from './dependencies.mjs';

/** Compiles a TypeScript program and runs it in this process. */
export async function runProgram(entry) {
  // Imported late, because it needs the dependencies.
  const { bundleForNode } = await import('../bundle.mjs');
  await import(pathToFileURL(await bundleForNode(entry)).href);
}

/** From a fresh clone to `.output/chrome-mv3`, and with `zip` to a package for the stores. */
export async function buildExtension({ zip = false } = {}) {
  ensureDependencies();
  await runProgram('scripts/dictionaries/main.ts');
  const wxt = await import('wxt');
  await (zip ? wxt.zip({ root }) : wxt.build({ root }));
}
