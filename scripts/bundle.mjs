import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { readJson, root } from './setup/dependencies.mjs';

const outdir = join(root, '.output', 'node');

/** `cli/main.ts` becomes `cli-main`. */
const outputName = (entry) =>
  entry.endsWith('.worker.ts') ? basename(entry, '.ts') : `${basename(dirname(entry))}-${basename(entry, '.ts')}`;

/** A checkout has every package, but an installed command has only its `dependencies`. */
function checkShippedImports({ outputs }) {
  const { files, dependencies } = readJson('package.json');
  for (const file of files) {
    const missing = (outputs[file]?.imports ?? [])
      .map(({ path }) => /^(?:@[^/]+\/)?[^/]+/.exec(path)[0])
      .find((name) => !isBuiltin(name) && !Object.hasOwn(dependencies, name));
    if (missing) throw new Error(`${file} imports ${missing}, so add that to "dependencies" in package.json.`);
  }
}

/**
 * Compiles a TypeScript program for Node 20, which cannot run it as it is, and returns the output's path.
 * Every `NAME.worker.ts` under `cli/` and `scripts/` is written beside it as `NAME.worker.mjs`.
 */
export async function bundleForNode(entry) {
  const workers = ['cli', 'scripts']
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => path.endsWith('.worker.ts') && !path.includes('node_modules'));
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry, ...workers].map((path) => ({ in: path, out: outputName(path) })),
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    write: false,
    metafile: true,
  });
  checkShippedImports(metafile);
  mkdirSync(outdir, { recursive: true });
  for (const { path, contents } of outputFiles) {
    // Two commands may start at once, and neither may see half a file.
    writeFileSync(`${path}.${process.pid}`, contents);
    renameSync(`${path}.${process.pid}`, path);
  }
  return join(outdir, `${outputName(entry)}.mjs`);
}
