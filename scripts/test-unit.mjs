// Runs the tests that need no build and no browser. Arguments go to Vitest: npm run test:unit -- --watch
import { runProgram } from './setup/run-program.mjs';
import { runVitest } from './setup/run-vitest.mjs';

await runProgram('scripts/setup/generate-files.ts');
runVitest(['--project', 'unit']);
