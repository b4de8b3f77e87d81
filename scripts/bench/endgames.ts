import { withEngine } from '@/cli/engine/node-engine';
import { lookAheadUntilProved } from '@/cli/engine/until-proved';
import { median } from '@/utils/statistics';
import { microseconds, printRow, processorTime } from './measure';
import { loadPositions } from './positions';

const PLENTY_OF_MS = 60_000;

export async function run([folder]: string[]): Promise<void> {
  const { endgames } = loadPositions(folder);
  console.log(`Endgames: processor time of all workers to prove the best turn (${endgames.length} positions)`);
  const times: number[] = [];
  await withEngine('standard', async (engine) => {
    for (const position of endgames) {
      const start = processorTime();
      await lookAheadUntilProved(engine, { position, ms: PLENTY_OF_MS });
      times.push(processorTime() - start);
    }
  });
  printRow('Median', microseconds(median(times)));
  printRow('Slowest', microseconds(Math.max(...times)));
}
