import { parseArgs } from 'node:util';
import { formatAction, scoreOf } from '@/game/move';
import type { Position } from '@/game/position';
import type { Analysis } from '@/protocol/advice';
import type { BuiltInDictionary } from '@/protocol/words';
import { toHundredths } from '@/utils/statistics';
import type { Engine } from '@/workers/engine';
import { answerLines } from '../answer-lines';
import { withEngine } from '../engine/node-engine';
import { MS_OPTION, parseMs } from '../options';
import { UsageError } from '../usage-error';

interface Choice {
  readonly move: string;
  readonly value: number;
  readonly exact: boolean;
}

type Chooser = (engine: Engine, position: Position, ms: number) => Promise<Choice>;

const PASS: Choice = { move: 'pass', value: 0, exact: false };

/** Once the best turn is proved, the solver goes on to the runners-up, which are not printed. */
function lookAheadUntilProved(engine: Engine, position: Position, ms: number): Promise<Analysis> {
  const stop = new AbortController();
  return new Promise((resolve, reject) => {
    const onProgress = (soFar: Analysis): void => {
      if (soFar.method !== 'endgame' || !soFar.ratedMoves[0]?.exact) return;
      resolve(soFar);
      stop.abort();
    };
    engine.lookAhead({ position, ms }, { signal: stop.signal, onProgress }).then(resolve, reject);
  });
}

const CHOOSERS: Record<string, Chooser> = {
  async score(engine, position) {
    const { topScoring: top } = await engine.advise({ position, ranking: 'score', limit: 0 });
    return top ? { move: formatAction(top.action), value: scoreOf(top.action), exact: false } : PASS;
  },
  async equity(engine, position) {
    const [best] = (await engine.advise({ position, ranking: 'equity', limit: 1 })).suggestions;
    return best ? { move: formatAction(best.action), value: toHundredths(best.equity), exact: false } : PASS;
  },
  async deep(engine, position, ms) {
    const [best] = (await lookAheadUntilProved(engine, position, ms)).ratedMoves;
    return best ? { move: formatAction(best.action), value: toHundredths(best.value), exact: best.exact } : PASS;
  },
};

export async function run(args: string[], dictionary: BuiltInDictionary): Promise<void> {
  const { by, ms } = parseArgs({
    args,
    options: { by: { type: 'string', default: 'equity' }, ...MS_OPTION },
  }).values;
  if (!Object.hasOwn(CHOOSERS, by)) throw new UsageError(`--by takes score, equity or deep, not "${by}".`);
  const limit = parseMs(ms);
  await withEngine(dictionary, (engine) => answerLines(engine, (position) => CHOOSERS[by](engine, position, limit)));
}
