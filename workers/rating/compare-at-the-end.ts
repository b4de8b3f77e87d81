import { type Action, isSameAction } from '@/game/move';
import { bagSize } from '@/game/unseen';
import { EndgameSolver } from '../endgame/solve-endgame';
import type { LongSearch } from '../pool/long-search';
import { DrawSearch } from '../pre-endgame/draw-search';

/** The values of an action and of the best one, on one scale. */
export interface Comparison {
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
  const { clock, lexicon, position, lead } = search;
  const draws = new DrawSearch(search);
  const own = await draws.value(action, () => clock.shareUsed > SHARE_FOR_THE_ACTION);
  await draws.narrow(await search.ask(0, (shard) => shard.listCandidates(lexicon, position)));
  const [first] = draws.ranked();
  const best = first.worth(lead) > own.worth(lead) ? first : own;
  // Most candidates are dropped on estimates, so the best turn is never proved to be the best.
  return { value: own.value, best: best.action, bestValue: best.value, isProved: false, isMeanProved: own.isProved };
}

/** Searches for the value of one action and for the best turn, where the bag is empty or nearly so. */
export function compareAtTheEnd(search: LongSearch, action: Action): Promise<Comparison> {
  return bagSize(search.position) === 0 ? compareInEndgame(search, action) : compareOverDraws(search, action);
}
