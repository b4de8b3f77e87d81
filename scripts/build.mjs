// Builds the extension: node scripts/build.mjs [--zip | --dev]
import { buildExtension } from './setup/build-extension.mjs';

await buildExtension({ zip: process.argv.includes('--zip'), dev: process.argv.includes('--dev') });
