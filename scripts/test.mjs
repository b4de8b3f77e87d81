// Builds the extension and the web app, and runs all tests. Arguments go to Vitest: npm test -- tests/browser/readers.test.ts
import { buildExtension } from './setup/build-extension.mjs';
import { buildWebApp } from './setup/build-web-app.mjs';
import { runVitest } from './setup/run-vitest.mjs';

await buildExtension();
await buildWebApp();
runVitest();
