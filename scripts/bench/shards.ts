import { spawnShard, withEngine } from '@/cli/engine/node-engine';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { ALL_LETTERS } from '@/dict/word-graph';
import type { Position } from '@/game/position';
import { ALPHABET } from '@/game/rules';
import type { AdviceQuery } from '@/protocol/advice';
import { SHARD_LETTERS } from '@/workers/pool/shard-letters';
import { ShardSupervisor } from '@/workers/pool/shard-supervisor';
import { shareLexicon } from '@/workers/pool/share-lexicon';
import { Shard } from '@/workers/shard';
import { microseconds, printRow, timeInTurns, wallTime } from './measure';
import { loadPositions } from './positions';

const queryFor = (position: Position): AdviceQuery => ({ position, ranking: 'equity', limit: 10 });

const askEach = (positions: readonly Position[], ask: (query: AdviceQuery) => unknown) => async (): Promise<void> => {
  for (const position of positions) await ask(queryFor(position));
};

export async function run([folder]: string[]): Promise<void> {
  const { classic, blanks } = loadPositions(folder);
  const lexicon = shareLexicon(await loadBuiltInLexicon('standard'));

  console.log('Shard balance: processor time a position, for the ten best plays by equity');
  const shard = new Shard();
  const work = await timeInTurns(
    SHARD_LETTERS.map((letters) => askEach(classic, (query) => shard.advise(lexicon, query, letters))),
  );
  for (const [index, letters] of SHARD_LETTERS.entries()) {
    printRow(
      [...ALPHABET].filter((_, letter) => (letters >> letter) & 1).join(''),
      microseconds(work[index] / classic.length),
    );
  }
  printRow('Busiest over idlest', `${Math.round(100 * (Math.max(...work) / Math.min(...work) - 1))}%`);

  console.log('One worker against four: wall time from the request to the merged answer');
  const single = new ShardSupervisor(spawnShard);
  await withEngine('standard', async (engine) => {
    printRow('', 'one', 'four');
    for (const [name, positions] of Object.entries({ 'Ordinary racks': classic, 'Two blanks': blanks })) {
      const one = askEach(positions, (query) => single.ask((worker) => worker.advise(lexicon, query, ALL_LETTERS)));
      const times = await timeInTurns([one, askEach(positions, engine.advise)], wallTime);
      printRow(name, ...times.map((time) => microseconds(time / positions.length)));
    }
  }).finally(() => single.stop(new Error('The benchmark is over.')));
}
