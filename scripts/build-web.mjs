// Builds the web app: npm run build:web
import { buildWebApp } from './setup/build-web-app.mjs';

await buildWebApp();
console.log('The web app is in .output/web.');
