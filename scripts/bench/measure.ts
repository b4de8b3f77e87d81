import { median } from '@/utils/statistics';

const ROUNDS = 5;
/** A job is repeated for this long, so that the clock's steps do not show. */
const LEAST_MICROSECONDS = 50_000;

/**
 * Returns microseconds of processor time, which other programs hardly change. It cannot show threads working side by
 * side.
 */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return user + system;
}

export const wallTime = (): number => performance.now() * 1000;

/** The median microseconds that each job takes. The jobs take turns, after one round to warm them up. */
export async function timeInTurns(jobs: readonly (() => unknown)[], clock = processorTime): Promise<number[]> {
  const times = jobs.map((): number[] => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = clock();
      let runs = 0;
      for (; clock() - start < LEAST_MICROSECONDS; runs++) await job();
      if (round > 0) times[index].push((clock() - start) / runs);
    }
  }
  return times.map(median);
}

export function printRow(label: string, ...cells: string[]): void {
  console.log(`  ${label.padEnd(36)}${cells.map((cell) => cell.padStart(14)).join('')}`);
}

export const microseconds = (time: number): string => `${Math.round(time).toLocaleString('en')} µs`;
