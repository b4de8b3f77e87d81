import { parseArgs } from 'node:util';
import { type Action, formatAction, scoreOf } from '@/game/move';
import type { AnalysisQuery, Ranking } from '@/protocol/advice';
import { toHundredths } from '@/utils/statistics';
import type { Engine } from '@/workers/engine';
import { answerLines } from '../answer-lines';
import { avoidSlurs } from '../engine/avoid-slurs';
import type { Dictionary } from '../engine/dictionary';
import { withEngine } from '../engine/node-engine';
import { lookAheadUntilProved } from '../engine/until-proved';
import { queryOfLine } from '../line-fields';
import { MS_OPTION, parseMs } from '../options';
import { UsageError } from '../usage-error';

interface Choice {
  readonly best: Action;
  readonly value: number;
  readonly exact: boolean;
}

type Chooser = (engine: Engine, query: AnalysisQuery) => Promise<Choice>;

const PASS: Choice = { best: { kind: 'pass' }, value: 0, exact: false };

const firstBy =
  (ranking: Ranking): Chooser =>
  async (engine, { position, scorelessTurns }) => {
    const [best] = (await engine.advise({ position, ranking, limit: 1, scorelessTurns })).suggestions;
    return best ? { best: best.action, value: toHundredths(best.equity), exact: false } : PASS;
  };

const CHOOSERS: Record<string, Chooser> = {
  async score(engine, { position }) {
    const { topScoring: top } = await engine.advise({ position, ranking: 'score', limit: 0 });
    return top ? { best: top.action, value: scoreOf(top.action), exact: false } : PASS;
  },
  equity: firstBy('equity'),
  async deep(engine, query) {
    const [best] = (await lookAheadUntilProved(engine, query)).ratedMoves;
    return best ? { best: best.action, value: toHundredths(best.value), exact: best.exact } : PASS;
  },
  everyday: firstBy('everyday'),
  close: firstBy('close'),
};

export async function run(args: string[], dictionary: Dictionary): Promise<void> {
  const { by, ms } = parseArgs({
    args,
    options: { by: { type: 'string', default: 'equity' }, ...MS_OPTION },
  }).values;
  if (!Object.hasOwn(CHOOSERS, by))
    throw new UsageError(`--by takes score, equity, deep, everyday or close, not "${by}".`);
  const limit = parseMs(ms);
  await withEngine(dictionary, (engine) =>
    answerLines(engine, async (position, fields) => {
      const choose = (): Promise<Choice> => CHOOSERS[by](engine, queryOfLine(position, fields, limit));
      const { best, value, exact } = await avoidSlurs(engine, dictionary, position, choose);
      return { move: formatAction(best), value, exact };
    }),
  );
}
