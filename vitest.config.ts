import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { bundleUnitTests } from './scripts/setup/bundle-unit-tests.ts';

const cores = availableParallelism();

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  // A run writes its bundles there, which would start the next run without end.
  server: { watch: { ignored: ['**/.output/**'] } },
  test: {
    projects: [
      {
        extends: true,
        plugins: [bundleUnitTests()],
        test: {
          name: 'unit',
          include: ['tests/unit/**/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          isolate: false,
          setupFiles: 'tests/unit/setup.ts',
          // These keep the `chrome` that they find when loaded, and Vitest can load again only what it compiles itself.
          server: { deps: { inline: ['wxt', '@wxt-dev/browser'] } },
          // Vitest would leave one core free, which halves the speed of a machine with two.
          maxWorkers: cores,
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['tests/browser/**/*.test.ts'],
          globalSetup: 'tests/browser/harness/global-setup.ts',
          testTimeout: 180_000,
          hookTimeout: 180_000,
          // Each process keeps one browser for all of its files. While one browser waits, another can work.
          isolate: false,
          maxWorkers: Math.max(2, Math.min(4, cores >> 1)),
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
