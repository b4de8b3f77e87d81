// Runs a TypeScript program: node scripts/run.mjs ENTRY.ts [ARGUMENT...]
import { pathToFileURL } from 'node:url';
import { bundleForNode } from './bundle.mjs';

const [entry] = process.argv.splice(2, 1);
await import(pathToFileURL(await bundleForNode(entry)).href);
