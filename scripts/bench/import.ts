import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { formatCount } from '@/utils/wording';
import type { ImportFigures } from './import-step.worker';

const DEFAULT_COUNTS = [300_000, 3_000_000];

function runStep(...args: string[]): string {
  // The bundler writes the worker beside each program.
  const program = fileURLToPath(new URL('import-step.worker.mjs', import.meta.url));
  return execFileSync(process.execPath, [program, ...args], { encoding: 'utf8' });
}

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

/** Processor time and peak memory of importing a list. The arguments are counts of words. */
export async function run(args: string[]): Promise<void> {
  const stray = args.find((arg) => !/^[1-9]\d*$/.test(arg));
  if (stray !== undefined) throw new Error(`The import benchmark takes counts of words, not "${stray}".`);
  const folder = mkdtempSync(join(tmpdir(), 'words-with-hints-bench-'));
  const path = join(folder, 'words.txt');
  const rows: Record<string, object> = {};
  try {
    for (const count of args.length > 0 ? args.map(Number) : DEFAULT_COUNTS) {
      runStep('write', path, String(count));
      const figures: ImportFigures = JSON.parse(runStep('measure', path));
      const { readSeconds, buildSeconds, baselineSeconds } = figures;
      rows[`${formatCount(count)} words`] = {
        file: megabytes(statSync(path).size),
        read: `${readSeconds.toFixed(1)} s`,
        build: `${buildSeconds.toFixed(1)} s`,
        'against split and sort': `${((readSeconds + buildSeconds) / baselineSeconds).toFixed(1)}×`,
        graph: megabytes(figures.graphBytes),
        'peak memory': megabytes(figures.peakBytes),
      };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  console.table(rows);
}
