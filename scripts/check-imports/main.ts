// Holds every source file to the table in rules.ts: npm run lint
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '@/utils/project-root';
import { FOLDERS, importFaults } from './rules';

const sourcesIn = (folder: string): string[] =>
  readdirSync(join(projectRoot, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.[cm]?[jt]sx?$/.test(path))
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`);

const faults = Object.keys(FOLDERS)
  .filter((folder) => existsSync(join(projectRoot, folder)))
  .flatMap(sourcesIn)
  .flatMap((file) => importFaults(file, readFileSync(join(projectRoot, file), 'utf8')));
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
