// Sets everything up and opens the practice game, or with --live the real site.
import { refuseLiveAsRoot } from '../cli/launcher/refuse-live-as-root.mjs';
import { buildExtension } from './setup/build-extension.mjs';
import { runProgram } from './setup/run-program.mjs';

refuseLiveAsRoot(process.argv);
await buildExtension();
await runProgram('scripts/practice/main.ts');
await runProgram('cli/launcher/main.ts');
