import { defineConfig } from 'vitest/config';
import { projectRoot } from '../../utils/project-root.ts';

export default defineConfig({
  root: projectRoot,
  resolve: { alias: { '@': projectRoot } },
  test: { include: ['tests/webkit/*.test.ts'], testTimeout: 180_000, hookTimeout: 180_000, fileParallelism: false },
});
