// Builds the extension: node scripts/build.mjs [--zip]
import { buildExtension } from './setup/build-extension.mjs';

await buildExtension({ zip: process.argv.includes('--zip') });
