import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Files, Recipe } from '@/dict/recipes/generated-files';
import { projectRoot } from '@/utils/project-root';

const SOURCE = 'reading/picture/model/kernel.as';
const COMPILER = 'node_modules/assemblyscript';
const OPTIONS = ['--optimizeLevel', '3', '--runtime', 'stub', '--enable', 'simd', '--importMemory'];

/** The compiler takes only files that end in `.ts`, which the project's own tools would take for TypeScript. */
function compile(): Files {
  const folder = mkdtempSync(join(tmpdir(), 'kernel-'));
  try {
    copyFileSync(join(projectRoot, SOURCE), join(folder, 'kernel.ts'));
    const compiler = join(projectRoot, COMPILER, 'bin', 'asc.js');
    execFileSync(process.execPath, [compiler, 'kernel.ts', '--outFile', 'kernel.wasm', ...OPTIONS], { cwd: folder });
    return { 'kernel.wasm': readFileSync(join(folder, 'kernel.wasm')) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const kernelRecipe: Recipe = {
  folder: 'kernel',
  inputs: [SOURCE, 'cli/kernel-recipe.ts', `${COMPILER}/package.json`],
  make: compile,
};
