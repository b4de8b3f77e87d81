import { expect, test } from 'vitest';
import { importFaults } from '@/scripts/check-imports/rules';

const faultsOf = (file, specifier) => importFaults(file, `import { a } from '${specifier}';`);

test.each([
  ['game/gcg/a.ts', '../board'],
  ['game/a.ts', '@/utils/hash'],
  ['components/a.tsx', 'preact'],
  ['platform/a.ts', '@/services/search'],
  ['platform/a.ts', 'wxt/browser'],
  ['dict/recipes/a.ts', 'node:fs'],
  ['utils/project-root.ts', 'node:fs'],
  ['cli/a.ts', '@/dict/recipes/load'],
  ['cli/a.ts', '@/package.json'],
])('%s may import %s', (file, specifier) => {
  expect(faultsOf(file, specifier)).toEqual([]);
});

test.each([
  ['utils/a.ts', '@/game/board', 'no other folder'],
  ['components/a.tsx', '@/platform/messaging', 'may import utils, game, protocol, session.'],
  ['components/a.tsx', '~/platform/messaging', 'may import'],
  ['components/a.tsx', '../platform/messaging', 'may import'],
  ['cli/a.ts', '@/scripts/bundle.mjs', 'may import'],
  ['game/a.ts', '../utils/hash', 'from afar'],
  ['dict/import/source-code/a.ts', '../../word-graph', 'from afar'],
  ['components/a.tsx', 'wxt/browser', 'no extension API'],
  ['session/a.ts', 'wxt', 'no extension API'],
  ['services/a.ts', '@webext-core/messaging', 'no extension API'],
  ['cli/a.ts', 'wxt', 'no extension API'],
  ['platform/a.ts', 'node:fs', 'no Node API'],
  ['dict/a.ts', './recipes/load', 'no Node API'],
  ['workers/a.ts', '@/utils/project-root', 'no Node API'],
])('%s may not import %s', (file, specifier, cause) => {
  expect(faultsOf(file, specifier)).toEqual([expect.stringContaining(cause)]);
});

test.each([
  "import type { A } from 'wxt';",
  "import 'wxt';",
  "export * from 'wxt';",
  "await import(\n'wxt');",
  "require('wxt');",
])('%j counts as an import', (statement) => {
  expect(importFaults('game/a.ts', `\n${statement}`)).toEqual([expect.stringMatching(/^game\/a.ts:2 imports wxt/)]);
});
