// Sets everything up and opens the practice game, or with --live the real site.
import { buildExtension, runProgram } from './setup/build-extension.mjs';

await buildExtension();
await runProgram('scripts/launcher/build-practice.ts');
await runProgram('scripts/launcher/main.ts');
