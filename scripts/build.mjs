// Builds the extension: node scripts/build.mjs [--firefox | --zip | --dev]
import { buildExtension } from './setup/build-extension.mjs';

const [firefox, zip, dev] = ['--firefox', '--zip', '--dev'].map((flag) => process.argv.includes(flag));
if (!firefox) await buildExtension({ zip, dev });
if (firefox || zip) await buildExtension({ browser: 'firefox', zip });
