import type { Remote } from 'comlink';
import type { Shard } from '../shard';
import { SHARD_LETTERS } from './shard-letters';
import type { ShardSupervisor } from './shard-supervisor';

/** Asks every shard for its own part, which is the words that start with `firstLetters`. */
export function askShards<Part>(
  supervisors: readonly ShardSupervisor[],
  request: (shard: Remote<Shard>, firstLetters: number) => Promise<Part>,
): Promise<Part[]> {
  return Promise.all(
    supervisors.map((supervisor, index) => supervisor.ask((shard) => request(shard, SHARD_LETTERS[index]))),
  );
}
