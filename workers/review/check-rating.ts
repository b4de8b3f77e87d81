// Equity errs by a few points, and by far more near the end of a game. So before a turn is called a mistake, it is
// played out beside the leading turns.

import { endingByPass } from '@/game/last-scoreless-turn';
import { type Action, isSameAction } from '@/game/move';
import type { Rating } from '@/game/record';
import { RACK_SIZE } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import { isAboutAsGood, isClearlyBehind } from '@/protocol/about-as-good';
import type { ComparedTurn } from '@/protocol/comparison';
import type { RateQuery } from '@/protocol/rating';
import { bestOf, toHundredths } from '@/utils/statistics';
import type { Adviser } from '../advice/adviser';
import { compareTurns } from '../compare/compare-turns';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import { isSearchedToTheEnd, rateAction } from '../rating/rate-action';

const RIVALS = 5;
const RIVALS_NEAR_THE_END = 9;

const withoutRepeats = (actions: readonly Action[]): Action[] =>
  actions.filter((action, index) => actions.findIndex((other) => isSameAction(other, action)) === index);

const meritOf = ({ behind, value }: ComparedTurn): number => (behind ? -behind.points : value);

export async function checkRating(
  supervisors: readonly ShardSupervisor[],
  adviser: Adviser,
  query: RateQuery,
  rating: Rating,
): Promise<Rating> {
  const { position, action, scorelessTurns } = query;
  const { ranking } = rating;
  // What a turn gains by ending the game is worked out, and there is nothing to play out.
  if ([action, rating.best].some((one) => endingByPass(position, scorelessTurns, one))) return rating;
  if (isSearchedToTheEnd({ ...query, ranking })) {
    const { best, loss, exact } = await rateAction(supervisors, adviser, { ...query, ranking });
    return { ranking, best, loss, exact };
  }
  const limit = bagSize(position) > RACK_SIZE ? RIVALS : RIVALS_NEAR_THE_END;
  const { suggestions } = await adviser.advise({ position, ranking, limit, scorelessTurns });
  const rivals = [rating.best, ...suggestions.map((one) => one.action)].filter((one) => !isSameAction(one, action));
  const actions = withoutRepeats([action, ...rivals]);
  const [played, ...others] = await compareTurns(supervisors, adviser, { ...query, actions });
  const leader = bestOf(others, meritOf) ?? played;
  // As in the list, the best turn changes only for a clear gain.
  const best = others[0] && isClearlyBehind(others[0], leader) ? leader : (others[0] ?? leader);
  const loss = isAboutAsGood(played, best) ? 0 : toHundredths(Math.max(0, best.value - played.value));
  return { ranking, best: best.action, loss, exact: false };
}
