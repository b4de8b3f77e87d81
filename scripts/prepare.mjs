// npm runs this before it packs the project or installs it from git. It builds all that the package holds.
import { buildExtension } from './setup/build-extension.mjs';
import { buildWebApp } from './setup/build-web-app.mjs';
import { copyDependencies, unlinkGlobalFolder } from './setup/global-git-install.mjs';
import { runProgram } from './setup/run-program.mjs';

// Scripts read the name of the tarball from the standard output of `npm pack`.
process.stdout.write = process.stderr.write.bind(process.stderr);

const globalFolder = unlinkGlobalFolder();
await buildExtension();
await buildWebApp();
await runProgram('scripts/practice/main.ts');
const { bundleForNode } = await import('./bundle.mjs');
for (const entry of ['cli/main.ts', 'cli/launcher/main.ts']) await bundleForNode(entry);
if (globalFolder) copyDependencies(globalFolder);
