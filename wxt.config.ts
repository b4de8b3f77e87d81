import { defineConfig } from 'wxt';

export default defineConfig({ imports: false, manifest: { name: 'Words with Hints' } });
