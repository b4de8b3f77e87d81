import type { Lexicon } from '@/dict/lexicon';
import { hasWord } from '@/dict/word-graph';
import { inReadingOrder } from '@/game/board';
import { type Action, isSameAction, scoreOf } from '@/game/move';
import { turnProblem } from '@/game/placement';
import type { Position } from '@/game/position';
import { scorePlay } from '@/game/scorer';
import { bagSize, hasEnded, tileSetDoubt } from '@/game/unseen';
import type { Advice, AdviceQuery } from '@/protocol/advice';
import type { RateQuery, RateResult } from '@/protocol/rating';
import { toHundredths } from '@/utils/statistics';
import { compareInEndgame } from '../endgame/compare-in-endgame';
import type { ShardSupervisor } from '../pool/shard-supervisor';

/** The values of an action and of the best one, on one scale. */
export interface Comparison {
  readonly value: number;
  readonly best: Action;
  readonly bestValue: number;
  readonly isProved: boolean;
}

type Advise = (query: AdviceQuery) => Promise<Advice>;

const PASS: Action = { kind: 'pass' };

function rescored(position: Position, action: Action): Action {
  if (action.kind !== 'play') return action;
  const tiles = inReadingOrder(action.tiles);
  return { kind: 'play', tiles, score: scorePlay(position, tiles).score };
}

async function compare(
  supervisor: ShardSupervisor,
  advise: Advise,
  lexicon: Lexicon,
  { position, action, ranking, ms }: RateQuery,
): Promise<Comparison> {
  if (ranking === 'equity' && ms > 0 && bagSize(position) === 0 && !hasEnded(position)) {
    return compareInEndgame(supervisor, lexicon, position, action, ms);
  }
  const [first] = (await advise({ position, ranking, limit: 1 })).suggestions;
  const best = first?.action ?? PASS;
  if (ranking === 'score') return { value: scoreOf(action), best, bestValue: scoreOf(best), isProved: false };
  const value = await supervisor.ask((shard) => shard.equityOf(lexicon, position, action));
  return { value, best, bestValue: first.equity, isProved: false };
}

function unknownWordsOf(position: Position, action: Action, { playable }: Lexicon): string[] {
  const words = action.kind === 'play' ? scorePlay(position, action.tiles).words.map(({ word }) => word) : [];
  return [...new Set(words)].filter((word) => !hasWord(playable, word));
}

/** Compares an action with the best one. It rejects an action that cannot be made, with the cause. */
export async function rateAction(
  supervisor: ShardSupervisor,
  advise: Advise,
  lexicon: Lexicon,
  query: RateQuery,
): Promise<RateResult> {
  const { position, ranking, uncertain } = query;
  // This is checked before any worker is asked, because a worker that throws is taken to be broken.
  const problem = turnProblem(position, query.action);
  if (problem) throw new Error(problem.message);
  const action = rescored(position, query.action);
  const comparison = await compare(supervisor, advise, lexicon, { ...query, action });
  const { best, bestValue, isProved } = comparison;
  const value = isSameAction(action, best) ? bestValue : comparison.value;
  return {
    ranking,
    best,
    // A word that the dictionary lacks may beat every play that it has.
    loss: toHundredths(Math.max(0, bestValue - value)),
    exact: isProved && !uncertain && tileSetDoubt(position) === undefined,
    value: toHundredths(value),
    unknownWords: unknownWordsOf(position, action, lexicon),
  };
}
