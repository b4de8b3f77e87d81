import { readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, type Plugin as EsbuildPlugin } from 'esbuild';
import type { Plugin } from 'vitest/config';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const BUNDLE_FOLDER = join(ROOT, '.output', 'unit-tests');

/** A test that replaces a module, or decides when one is loaded, is left as it is. */
const NEEDS_SEPARATE_MODULES = /\bvi\.(mock|doMock|hoisted|resetModules)\(|\bimport\(/;

/** In a bundle, every module would otherwise take the test file's address for its own. */
const keepModuleUrls: EsbuildPlugin = {
  name: 'keep-module-urls',
  setup({ onLoad }): void {
    onLoad({ filter: /\.(ts|mjs)$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      return { contents: source.replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path).href)), loader: 'ts' };
    });
  },
};

/**
 * Has Node run each test file as one bundle with the project's code. Vitest turns every use of an import into a call of
 * a getter, which makes the search and the picture reader several times slower than they are in the product.
 */
export function bundleUnitTests(): Plugin {
  return {
    name: 'bundle-unit-tests',
    enforce: 'pre',
    config: () => ({ test: { server: { deps: { external: [/\.bundle\.mjs$/] } } } }),
    async transform(source, path) {
      if (!path.endsWith('.test.ts') || NEEDS_SEPARATE_MODULES.test(source)) return;
      const outfile = join(BUNDLE_FOLDER, `${relative(ROOT, path)}.bundle.mjs`);
      const { metafile } = await build({
        entryPoints: [path],
        absWorkingDir: ROOT,
        outfile,
        bundle: true,
        packages: 'external',
        platform: 'node',
        format: 'esm',
        sourcemap: 'linked',
        metafile: true,
        plugins: [keepModuleUrls],
      });
      for (const input of Object.keys(metafile.inputs)) this.addWatchFile(join(ROOT, input));
      return { code: `import ${JSON.stringify(outfile)};`, map: { mappings: '' } };
    },
  };
}
