// Sets everything up and opens the practice game, or with --live the real site.
import { buildExtension } from './setup/build-extension.mjs';
import { runProgram } from './setup/run-program.mjs';

await buildExtension();
await runProgram('scripts/launcher/build-practice.ts');
await runProgram('scripts/launcher/main.ts');
