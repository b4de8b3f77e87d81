// Builds the web app and runs its tests in WebKit. Arguments go to Vitest: npm run test:webkit
import { buildWebApp } from './setup/build-web-app.mjs';
import { runVitest } from './setup/run-vitest.mjs';

await buildWebApp();
runVitest(['--config', 'tests/webkit/vitest.config.ts']);
