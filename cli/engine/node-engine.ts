import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import type { BuiltInDictionary } from '@/protocol/words';
import { createEngine, type Engine, type ShardHandle } from '@/workers/engine';
import { nodeEndpoint } from './node-endpoint';

export function spawnShard(): ShardHandle {
  // The bundler writes the worker beside each program.
  const worker = new Worker(new URL('shard.worker.mjs', import.meta.url));
  return {
    endpoint: nodeEndpoint(worker),
    terminate: () => void worker.terminate(),
    onError(listener) {
      worker.on('error', listener);
      worker.on('exit', (code) => listener(`it exited with code ${code}`));
    },
  };
}

/** Calls `use` with an engine on worker threads and a dictionary, and closes the engine afterwards. */
export async function withEngine<Result>(
  dictionary: BuiltInDictionary,
  use: (engine: Engine) => Promise<Result>,
): Promise<Result> {
  const engine = createEngine(spawnShard, { coreCount: availableParallelism() });
  try {
    engine.setLexicon(await loadBuiltInLexicon(dictionary));
    return await use(engine);
  } finally {
    engine.close();
  }
}
