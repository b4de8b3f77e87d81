import { withEngine } from '@/cli/engine/node-engine';
import type { Position } from '@/game/position';
import type { AdviceQuery } from '@/protocol/advice';
import { median } from '@/utils/statistics';
import type { Engine } from '@/workers/engine';
import { microseconds, printRow, timeInTurns, wallTime } from './measure';
import { loadPositions } from './positions';

const COLD_STARTS = 21;

/** The first is the one that the others are held against. */
const QUERIES: readonly Omit<AdviceQuery, 'position'>[] = [
  { ranking: 'equity', limit: 10 },
  { ranking: 'everyday', limit: 3 },
  { ranking: 'everyday', limit: 8 },
  { ranking: 'close', limit: 3 },
];

const ask = (engine: Engine, query: (typeof QUERIES)[number], position: Position): Promise<unknown> =>
  engine.advise({ ...query, position: { ...position, scores: [100, 100] } });

/** The median wall time of the first answer of new workers, which have loaded their code and searched nothing. */
async function timeCold(positions: readonly Position[]): Promise<number[]> {
  const times = QUERIES.map((): number[] => []);
  for (let start = 0; start < COLD_STARTS; start++) {
    const position = positions[Math.floor((start * positions.length) / COLD_STARTS)];
    for (const [index, query] of QUERIES.entries()) {
      await withEngine('current', async (engine) => {
        await engine.allMoves({ ...position, rack: '' });
        const began = wallTime();
        await ask(engine, query, position);
        times[index].push(wallTime() - began);
      });
    }
  }
  return times.map(median);
}

export async function run([folder]: string[]): Promise<void> {
  const { classic } = loadPositions(folder);
  const warm = await withEngine('current', (engine) =>
    timeInTurns(
      QUERIES.map((query) => async (): Promise<void> => {
        for (const position of classic) await ask(engine, query, position);
      }),
    ),
  );
  const cold = await timeCold(classic);
  console.log('Good words against the best plays: processor time a position when warm, and wall time when cold');
  printRow('', 'warm', 'ratio', 'cold', 'ratio');
  for (const [index, { ranking, limit }] of QUERIES.entries()) {
    const ratioIn = (times: readonly number[]): string => (times[index] / times[0]).toFixed(2);
    const each = microseconds(warm[index] / classic.length);
    printRow(`${limit} by ${ranking}`, each, ratioIn(warm), microseconds(cold[index]), ratioIn(cold));
  }
}
