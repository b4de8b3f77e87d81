import { expose } from 'comlink';
import { onTestFinished } from 'vitest';
import type { Lexicon } from '@/dict/lexicon';
import { createEngine, type Engine, type ShardHandle } from '@/workers/engine';
import { Shard } from '@/workers/shard';

/** A shard on this thread, behind a real message channel. */
export function localHandle(shard: object = new Shard()): ShardHandle {
  const { port1, port2 } = new MessageChannel();
  expose(shard, port2);
  return { endpoint: port1, terminate: () => port1.close(), onError: () => {} };
}

/** It is closed when the test ends. */
export function localEngine(lexicon: Lexicon, spawn: () => ShardHandle = localHandle): Engine {
  const engine = createEngine(spawn);
  engine.setLexicon(lexicon);
  onTestFinished(() => engine.close());
  return engine;
}
