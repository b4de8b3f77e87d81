// Runs a TypeScript program: node scripts/run.mjs ENTRY.ts [ARGUMENT...]
import { runProgram } from './setup/run-program.mjs';

const [entry] = process.argv.splice(2, 1);
await runProgram(entry);
