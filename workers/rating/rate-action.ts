import { inReadingOrder } from '@/game/board';
import { type Action, isSameAction, scoreOf } from '@/game/move';
import { turnProblem } from '@/game/placement';
import type { Position } from '@/game/position';
import { scorePlay } from '@/game/scorer';
import { areUnseenTilesCertain, bagSize, hasEnded, MOST_BAG_FOR_EVERY_DRAW } from '@/game/unseen';
import type { RateQuery, RateResult } from '@/protocol/rating';
import { toHundredths } from '@/utils/statistics';
import type { Adviser } from '../advice/adviser';
import { wordsOutside } from '../advice/doubtful-words';
import { AnalysisClock } from '../look-ahead/analysis-clock';
import { LongSearch } from '../pool/long-search';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import { type Comparison, compareAtTheEnd } from './compare-at-the-end';

const PASS: Action = { kind: 'pass' };

function rescored(position: Position, action: Action): Action {
  if (action.kind !== 'play') return action;
  const tiles = inReadingOrder(action.tiles);
  return { kind: 'play', tiles, score: scorePlay(position, tiles).score };
}

async function compare(
  supervisors: readonly ShardSupervisor[],
  adviser: Adviser,
  query: RateQuery,
): Promise<Comparison> {
  const { position, action, ranking, ms } = query;
  if (ranking === 'equity' && ms > 0 && bagSize(position) <= MOST_BAG_FOR_EVERY_DRAW && !hasEnded(position)) {
    const search = new LongSearch(supervisors, adviser.lexicon, query, new AnalysisClock(ms, {}));
    return compareAtTheEnd(search, action.kind === 'swap' ? (await adviser.describe(position, action)).action : action);
  }
  const [first] = (await adviser.advise({ position, ranking, limit: 1 })).suggestions;
  const best = first?.action ?? PASS;
  if (ranking === 'score') return { value: scoreOf(action), best, bestValue: scoreOf(best), isProved: false };
  return { value: (await adviser.describe(position, action)).equity, best, bestValue: first.equity, isProved: false };
}

/** Compares an action with the best one. It rejects an action that cannot be made, with the cause. */
export async function rateAction(
  supervisors: readonly ShardSupervisor[],
  adviser: Adviser,
  query: RateQuery,
): Promise<RateResult> {
  const { position, ranking, uncertain } = query;
  // This is checked before any worker is asked, because a worker that throws is taken to be broken.
  const problem = turnProblem(position, query.action);
  if (problem) throw new Error(problem.message);
  const action = rescored(position, query.action);
  const comparison = await compare(supervisors, adviser, { ...query, action });
  const { best, bestValue, isProved, isMeanProved } = comparison;
  const isCertain = areUnseenTilesCertain(position, uncertain);
  const value = isSameAction(action, best) ? bestValue : comparison.value;
  return {
    ranking,
    best,
    // A word that the dictionary lacks may beat every play that it has.
    loss: toHundredths(Math.max(0, bestValue - value)),
    exact: isProved && isCertain,
    ...(isMeanProved && isCertain && { isMeanProved }),
    value: toHundredths(value),
    unknownWords: action.kind === 'play' ? wordsOutside(adviser.lexicon.playable, position, action.tiles) : [],
  };
}
