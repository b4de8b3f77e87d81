import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { median } from '@/utils/statistics';
import type { EndgameReport } from '@/workers/endgame/advance-endgame';
import { Shard } from '@/workers/shard';
import { microseconds, printRow, processorTime } from './measure';
import { loadPositions } from './positions';

export async function run([folder]: string[]): Promise<void> {
  const { endgames } = loadPositions(folder);
  const lexicon = await loadBuiltInLexicon('standard');
  const shard = new Shard();
  console.log(`Endgames: processor time to prove the best turn (${endgames.length} positions)`);
  const times = endgames.map((position, endgameId) => {
    const start = processorTime();
    let report: EndgameReport | undefined;
    while (!report?.ratedMoves[0].exact)
      report = shard.advanceEndgame(lexicon, position, { endgameId, progress: report?.progress, ms: 1000 });
    return processorTime() - start;
  });
  printRow('Median', microseconds(median(times)));
  printRow('Slowest', microseconds(Math.max(...times)));
}
