import { prepareSources } from './prepare-sources.mjs';
import { runProgram } from './run-program.mjs';

/** From a fresh clone to `.output/web`. */
export async function buildWebApp() {
  await prepareSources();
  await runProgram('scripts/web/main.ts');
}
