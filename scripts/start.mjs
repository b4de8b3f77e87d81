// Sets everything up and opens the practice game, or with --live the real site.
import { buildExtension } from './setup/build-extension.mjs';
import { runProgram } from './setup/run-program.mjs';

await buildExtension();
await runProgram('scripts/practice/main.ts');
await runProgram('cli/launcher/main.ts');
