import { inReadingOrder } from '@/game/board';
import { endingByPass } from '@/game/last-scoreless-turn';
import { type Action, isSameAction, scoreOf } from '@/game/move';
import { turnProblem } from '@/game/placement';
import type { Position } from '@/game/position';
import { scorePlay } from '@/game/scorer';
import { areUnseenTilesCertain, bagSize, hasEnded, isInLastTurns, MOST_BAG_FOR_EVERY_DRAW } from '@/game/unseen';
import type { RateQuery, RateResult } from '@/protocol/rating';
import { toHundredths } from '@/utils/statistics';
import type { Adviser } from '../advice/adviser';
import { wordsOutside } from '../advice/doubtful-words';
import { EndgameSolver } from '../endgame/solve-endgame';
import { solveLastTurns } from '../last-turns/solve-last-turns';
import { AnalysisClock } from '../look-ahead/analysis-clock';
import { LongSearch } from '../pool/long-search';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import { DrawSearch } from '../pre-endgame/draw-search';

const PASS: Action = { kind: 'pass' };

/** The values of an action and of the best one, on one scale. */
interface Comparison {
  readonly value: number;
  readonly best: Action;
  readonly bestValue: number;
  readonly isProved: boolean;
  /** With tiles in the bag: the action's own value is proved for every draw. */
  readonly isMeanProved?: boolean;
}

/** The action's own value may take this share of the time. The search for the best turn has the rest. */
const SHARE_FOR_THE_ACTION = 0.75;
const SHARE_IN_AN_ENDGAME = 0.5;

async function compareInEndgame(search: LongSearch, action: Action): Promise<Comparison> {
  const { clock } = search;
  const solver = await EndgameSolver.begin(search);
  let [best] = await solver.solve(1, () => clock.shareUsed > SHARE_IN_AN_ENDGAME);
  // While the action leads, the search for the best turn is already working on its value.
  if (isSameAction(action, best.action)) [best] = await solver.solve(1, () => clock.isOver);
  if (isSameAction(action, best.action))
    return { value: best.value, best: best.action, bestValue: best.value, isProved: best.exact };
  const own = await new DrawSearch(search).value(action, () => clock.isOver);
  [best] = await solver.solve(1, () => clock.isOver);
  return { value: own.value, best: best.action, bestValue: best.value, isProved: best.exact && own.isProved };
}

async function compareOverDraws(search: LongSearch, action: Action): Promise<Comparison> {
  const { clock, lead } = search;
  const draws = new DrawSearch(search);
  const own = await draws.value(action, () => clock.shareUsed > SHARE_FOR_THE_ACTION);
  await draws.narrow();
  const [first] = draws.ranked();
  const best = first.worth(lead) > own.worth(lead) ? first : own;
  // Most candidates are dropped on estimates, so the best turn is never proved to be the best.
  return { value: own.value, best: best.action, bestValue: best.value, isProved: false, isMeanProved: own.isProved };
}

async function compareLastTurns(search: LongSearch, action: Action): Promise<Comparison> {
  const [best] = await solveLastTurns(search);
  const [own] = await search.ask(0, (shard) => shard.describe(search.lexicon, search.position, [action]));
  return { value: own.equity, best: best.action, bestValue: best.value, isProved: true };
}

/** Searches for the value of one action and for the best turn, where the bag is empty or nearly so. */
function compareAtTheEnd(search: LongSearch, action: Action): Promise<Comparison> {
  if (isInLastTurns(search.position)) return compareLastTurns(search, action);
  return bagSize(search.position) === 0 ? compareInEndgame(search, action) : compareOverDraws(search, action);
}

/** The action with its true score. One that cannot be made throws here, since a worker that throws is taken to be broken. */
export function checkedAction(position: Position, action: Action): Action {
  const problem = turnProblem(position, action);
  if (problem) throw new Error(problem.message);
  if (action.kind !== 'play') return action;
  const tiles = inReadingOrder(action.tiles);
  return { kind: 'play', tiles, score: scorePlay(position, tiles).score };
}

export const isSearchedToTheEnd = ({ position, ranking, ms }: RateQuery): boolean =>
  ranking === 'equity' && ms > 0 && bagSize(position) <= MOST_BAG_FOR_EVERY_DRAW && !hasEnded(position);

async function compare(
  supervisors: readonly ShardSupervisor[],
  adviser: Adviser,
  query: RateQuery,
): Promise<Comparison> {
  const { position, action, ranking, ms, scorelessTurns } = query;
  if (isSearchedToTheEnd(query)) {
    const search = new LongSearch(supervisors, adviser.lexicon, query, new AnalysisClock(ms, {}));
    return compareAtTheEnd(search, action.kind === 'swap' ? (await adviser.describe(position, action)).action : action);
  }
  const ending = endingByPass(position, scorelessTurns, action);
  if (ending?.outcome === 'win') return { value: ending.gain, best: action, bestValue: ending.gain, isProved: false };
  const [first] = (await adviser.advise({ position, ranking, limit: 1, scorelessTurns })).suggestions;
  const best = first?.action ?? PASS;
  // The tiles kept are worth nothing to a player who has ended the game.
  if (ranking === 'score' || ending) return { value: scoreOf(action), best, bestValue: scoreOf(best), isProved: false };
  const { equity } = await adviser.describe(position, action, ranking);
  return { value: equity, best, bestValue: first.equity, isProved: false };
}

/** Compares an action with the best one. It rejects an action that cannot be made, with the cause. */
export async function rateAction(
  supervisors: readonly ShardSupervisor[],
  adviser: Adviser,
  query: RateQuery,
): Promise<RateResult> {
  const { position, ranking, uncertain } = query;
  const action = checkedAction(position, query.action);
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
