import type { Analysis, AnalysisQuery } from '@/protocol/advice';
import type { Engine } from '@/workers/engine';

/** Once an endgame's best turn is proved, the solver goes on to the runners-up. This does not wait for them. */
export function lookAheadUntilProved(engine: Engine, query: AnalysisQuery): Promise<Analysis> {
  const stop = new AbortController();
  return new Promise((resolve, reject) => {
    const onProgress = (soFar: Analysis): void => {
      if (soFar.method !== 'endgame' || !soFar.ratedMoves[0]?.exact) return;
      resolve(soFar);
      stop.abort();
    };
    engine.lookAhead(query, { signal: stop.signal, onProgress }).then(resolve, reject);
  });
}
