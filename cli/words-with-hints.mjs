#!/usr/bin/env node
// The installed command. It runs the programs that scripts/prepare.mjs has compiled.
const launcher = '../.output/node/launcher-main.mjs';
const commandLine = '../.output/node/cli-main.mjs';
const [first] = process.argv.slice(2);

if (first === '--help' || first === '-h') {
  await import(launcher);
  console.log();
}
await import([undefined, '--live', '--headless'].includes(first) ? launcher : commandLine);
