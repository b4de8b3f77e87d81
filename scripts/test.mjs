// Builds the extension and runs all tests. Arguments go to Vitest: npm test -- tests/browser/readers.test.ts
import { buildExtension } from './setup/build-extension.mjs';
import { runVitest } from './setup/run-vitest.mjs';

await buildExtension();
runVitest();
