import { pathToFileURL } from 'node:url';
import { ensureDependencies } from './dependencies.mjs';

/** Compiles a TypeScript program and runs it in this process, on a fresh clone too. */
export async function runProgram(entry) {
  ensureDependencies();
  // Imported late, because it needs the dependencies.
  const { bundleForNode } = await import('../bundle.mjs');
  await import(pathToFileURL(await bundleForNode(entry)).href);
}
