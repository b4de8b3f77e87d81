// Builds the add-on and runs its tests in Firefox. Arguments go to Vitest: npm run test:firefox
import { buildExtension } from './setup/build-extension.mjs';
import { runVitest } from './setup/run-vitest.mjs';

await buildExtension({ browser: 'firefox' });
runVitest(['--config', 'tests/firefox/vitest.config.ts']);
