import { expose } from 'comlink';
import { onTestFinished } from 'vitest';
import type { Lexicon } from '@/dict/lexicon';
import type { Finding } from '@/workers/endgame/probes';
import { createEngine, type Engine, type ShardHandle } from '@/workers/engine';
import { keepingLexicon } from '@/workers/pool/send-lexicon-once';
import type { PoolOptions } from '@/workers/pool/shard-pool';
import { Shard } from '@/workers/shard';

/** A shard on this thread, behind a real message channel. */
export function localHandle(shard: object = new Shard()): ShardHandle {
  const { port1, port2 } = new MessageChannel();
  expose(keepingLexicon(shard), port2);
  return { endpoint: port1, terminate: () => port1.close(), onError: () => {} };
}

/** Slices of no time at all interrupt a search as often as can be. */
class HurriedShard extends Shard {
  override probeTurns(...[lexicon, slice, probes]: Parameters<Shard['probeTurns']>): Finding[] {
    return super.probeTurns(lexicon, { ...slice, ms: 0 }, probes);
  }

  override probeDraws(...[lexicon, slice, probes]: Parameters<Shard['probeDraws']>): Finding[] {
    return super.probeDraws(lexicon, { ...slice, ms: 0 }, probes);
  }
}

export const hurriedHandle = (): ShardHandle => localHandle(new HurriedShard());

/** Shards on one thread would make their shared index of anagrams anew in turn, so long playouts get one of them. */
export const engineForPlayouts = (lexicon: Lexicon): Engine => localEngine(lexicon, localHandle, { coreCount: 1 });

/** It is closed when the test ends. */
export function localEngine(lexicon: Lexicon, spawn: () => ShardHandle = localHandle, options?: PoolOptions): Engine {
  const engine = createEngine(spawn, options);
  engine.setLexicon(lexicon);
  onTestFinished(() => engine.close());
  return engine;
}
