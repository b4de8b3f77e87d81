// The command line in a checkout, with arguments that every shell passes whole: node scripts/cli.mjs COMMAND
import { runProgram } from './setup/run-program.mjs';

await runProgram('cli/main.ts');
