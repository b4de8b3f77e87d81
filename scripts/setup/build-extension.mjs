import { root } from './dependencies.mjs';
import { runProgram } from './run-program.mjs';

/** The same code and manifest as a release, but readable in the debugger, and in a folder apart. */
const DEV_CONFIG = {
  outDir: '.output/dev',
  vite: () => ({ build: { minify: false, sourcemap: 'inline' } }),
  // The list of files would push a compiler's message off the screen.
  logger: { ...console, debug() {}, info() {}, success() {}, fatal: console.error, level: 1 },
};

/** From a fresh clone to `.output/BROWSER-mv3`, and with `zip` to a package for that browser's store. */
export async function buildExtension({ browser = 'chrome', zip = false, dev = false } = {}) {
  await runProgram('scripts/setup/generate-files.ts');
  const wxt = await import('wxt');
  try {
    await (zip ? wxt.zip({ root, browser }) : wxt.build({ root, browser, ...(dev && DEV_CONFIG) }));
  } catch (error) {
    // A compiler's error names the place. Printed whole, it would bury that under a list of every file read.
    if (!error.cause?.loc) throw error;
    console.error([error.message, error.cause.message, error.cause.frame].filter(Boolean).join('\n'));
    process.exit(1);
  }
}
