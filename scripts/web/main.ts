// Builds the web app. `scripts/setup/build-web-app.mjs` first makes what that needs.
import { buildWebApp } from './build';

await buildWebApp();
