import { runProgram } from './run-program.mjs';

/** From a fresh clone to `.output/web`. */
export async function buildWebApp() {
  await runProgram('scripts/setup/generate-files.ts');
  await runProgram('scripts/web/main.ts');
}
