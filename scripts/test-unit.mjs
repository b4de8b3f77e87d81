// Runs the tests that need no build and no browser. Arguments go to Vitest: npm run test:unit -- --watch
import { prepareSources } from './setup/prepare-sources.mjs';
import { runVitest } from './setup/run-vitest.mjs';

await prepareSources();
runVitest(['--project', 'unit']);
