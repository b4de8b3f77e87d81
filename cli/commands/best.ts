import { parseArgs } from 'node:util';
import { type Action, formatAction, scoreOf } from '@/game/move';
import type { Position } from '@/game/position';
import { hasEnded } from '@/game/unseen';
import { chanceFrom } from '@/game/win-chance';
import type { AnalysisQuery, Ranking, Suggestion } from '@/protocol/advice';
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
  /** Of winning after the move, where the scores are known. */
  readonly chance?: number;
}

type Chooser = (engine: Engine, query: AnalysisQuery) => Promise<Choice>;

const PASS: Choice = { best: { kind: 'pass' }, value: 0, exact: false };

const choiceOf = ({ scores }: Position, { action, prospect }: Suggestion, value: number): Choice => ({
  best: action,
  value: toHundredths(value),
  exact: false,
  chance: scores && chanceFrom(scores, prospect),
});

/** With no play to be had, equity lists just the best swap and the pass. */
async function passOf(engine: Engine, { position, scorelessTurns }: AnalysisQuery): Promise<Choice> {
  if (!position.scores) return PASS;
  if (hasEnded(position)) return { ...PASS, chance: chanceFrom(position.scores, { gain: 0, deviation: 0 }) };
  const { suggestions } = await engine.advise({ position, ranking: 'equity', limit: 2, scorelessTurns });
  const pass = suggestions.find(({ action }) => action.kind === 'pass');
  return pass ? choiceOf(position, pass, 0) : PASS;
}

const firstBy =
  (ranking: Ranking): Chooser =>
  async (engine, query) => {
    const { position, scorelessTurns } = query;
    const [best] = (await engine.advise({ position, ranking, limit: 1, scorelessTurns })).suggestions;
    return best ? choiceOf(position, best, best.equity) : passOf(engine, query);
  };

const CHOOSERS: Record<string, Chooser> = {
  async score(engine, query) {
    const { position } = query;
    const { topScoring: top } = await engine.advise({ position, ranking: 'score', limit: 0 });
    return top ? choiceOf(position, top, scoreOf(top.action)) : passOf(engine, query);
  },
  equity: firstBy('equity'),
  async deep(engine, query) {
    const [best] = (await lookAheadUntilProved(engine, query)).ratedMoves;
    if (!best) return passOf(engine, query);
    return { best: best.action, value: toHundredths(best.value), exact: best.exact, chance: best.winChance };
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
      const { best, value, exact, chance } = await avoidSlurs(engine, dictionary, position, choose, (choice) => [
        [choice.best],
      ]);
      return {
        move: formatAction(best),
        value,
        exact,
        ...(chance !== undefined && { chance: Number(chance.toFixed(4)) }),
      };
    }),
  );
}
