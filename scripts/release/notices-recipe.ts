import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Recipe, readPackageFile } from '@/dict/recipes/generated-files';
import { projectRoot } from '@/utils/project-root';

const NOTICES = 'THIRD-PARTY-NOTICES.md';

const readProjectFile = (path: string): string => readFileSync(join(projectRoot, path), 'utf8');

/** The packages in the tables of the notices: those are the one list of what we ship. */
function listShippedPackages(): string[] {
  return [...readProjectFile(NOTICES).matchAll(/^\| `([^`]+)`/gm)].map(([, name]) => name);
}

function licenceOf(name: string): string {
  const { version, license } = JSON.parse(readPackageFile(`${name}/package.json`));
  const files = readdirSync(join(projectRoot, 'node_modules', name)).filter((file) =>
    /^(licen[cs]e|copyright|notice)/i.test(file),
  );
  if (files.length === 0 && license !== 'MIT') throw new Error(`${name} has no licence file to ship.`);
  const texts = files.map((file) => readPackageFile(`${name}/${file}`).trim());
  const fallback =
    'This package names the MIT licence and holds no copy of it. Its terms are those of the first licence in this file, and its authors are named above.';
  return [`${name} ${version}`, ...(texts.length > 0 ? texts : [fallback])].join('\n\n');
}

function makeNotices(): string {
  const parts = [readProjectFile('LICENSE'), readProjectFile(NOTICES), ...listShippedPackages().map(licenceOf)];
  // Without the mark, a browser would guess at the encoding.
  return `\ufeffWords with Hints\n\n${parts.map((part) => part.trim()).join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}

export const noticesRecipe: Recipe = {
  folder: 'licences',
  inputs: ['scripts/release/notices-recipe.ts', 'LICENSE', NOTICES, 'package-lock.json'],
  make: () => ({ 'notices.txt': makeNotices() }),
};
