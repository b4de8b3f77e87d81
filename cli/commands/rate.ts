import { parseArgs } from 'node:util';
import { formatAction, parseAction } from '@/game/move';
import { scorePlay } from '@/game/scorer';
import type { AnalysisQuery } from '@/protocol/advice';
import type { Engine } from '@/workers/engine';
import { answerLines } from '../answer-lines';
import { avoidSlurs } from '../engine/avoid-slurs';
import type { Dictionary } from '../engine/dictionary';
import { withEngine } from '../engine/node-engine';
import { queryOfLine } from '../line-fields';
import { MS_OPTION, parseMs } from '../options';

async function rate(engine: Engine, dictionary: Dictionary, query: AnalysisQuery, move: unknown): Promise<object> {
  const { position } = query;
  const parsed = typeof move === 'string' ? parseAction(move) : undefined;
  if (!parsed) throw new Error('The line needs a move, such as "7,7,C;7,8,a;7,9,T", "swap QUV" or "pass".');
  const { action, statedScore } = parsed;
  const rating = await avoidSlurs(
    engine,
    dictionary,
    position,
    () => engine.rate({ ...query, action, ranking: 'equity' }),
    ({ best }) => [[best]],
  );
  const { value, best, loss, unknownWords } = rating;
  const exact = rating.exact || rating.isMeanProved === true;
  if (action.kind === 'play' && statedScore !== undefined) {
    // Another score means that the caller has other premiums in mind, for which the answer would be wrong.
    const { score } = scorePlay(position, action.tiles);
    if (score !== statedScore) throw new Error(`The move scores ${score} on this board, not ${statedScore}.`);
  }
  return { value, exact, best: formatAction(best), loss, unknownWords };
}

export async function run(args: string[], dictionary: Dictionary): Promise<void> {
  const ms = parseMs(parseArgs({ args, options: MS_OPTION }).values.ms);
  await withEngine(dictionary, (engine) =>
    answerLines(engine, (position, fields) => rate(engine, dictionary, queryOfLine(position, fields, ms), fields.move)),
  );
}
