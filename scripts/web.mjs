// Builds the web app and serves it on this computer: npm run web [-- --port N]
import { buildWebApp } from './setup/build-web-app.mjs';
import { runProgram } from './setup/run-program.mjs';

await buildWebApp();
process.argv.splice(2, 0, 'web');
await runProgram('cli/main.ts');
