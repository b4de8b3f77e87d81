import { type Remote, wrap } from 'comlink';
import type { ShardHandle } from '@/workers/engine';

export interface RemoteWorker<Service> {
  /** Rejects as soon as the worker has stopped, where Comlink alone would wait for ever. */
  ask<Value>(request: (service: Remote<Service>) => Promise<Value>): Promise<Value>;
  isStopped(): boolean;
  stop(): void;
}

/** `name` starts the sentence that reports a stopped worker. */
export function connectToWorker<Service>(worker: Worker, name: string): RemoteWorker<Service> {
  const service = wrap<Service>(worker);
  const { promise: failure, reject } = Promise.withResolvers<never>();
  // The worker may fail while no request is waiting on it.
  failure.catch(() => {});
  let isStopped = false;
  const stop = (): void => {
    worker.terminate();
    isStopped = true;
  };
  worker.addEventListener('error', () => {
    stop();
    reject(new Error(`${name} stopped.`));
  });
  return { ask: (request) => Promise.race([request(service), failure]), isStopped: () => isStopped, stop };
}

/** The pool watches over a shard's worker itself. */
export const handleOfShard = (worker: Worker): ShardHandle => ({
  endpoint: worker,
  terminate: () => worker.terminate(),
  onError: (listener) => worker.addEventListener('error', (event) => listener(event.message ?? 'it did not start')),
});
