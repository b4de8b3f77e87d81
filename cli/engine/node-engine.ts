import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { createEngine, type Engine, type ShardHandle } from '@/workers/engine';
import { type Dictionary, setWords } from './dictionary';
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

/** Calls `use` with an engine on worker threads, and closes it afterwards. It starts on the default rules' words. */
export async function withEngine<Result>(
  dictionary: Dictionary,
  use: (engine: Engine) => Promise<Result>,
): Promise<Result> {
  const engine = createEngine(spawnShard, { coreCount: availableParallelism() });
  try {
    await setWords(engine, dictionary, {});
    return await use(engine);
  } finally {
    engine.close();
  }
}
