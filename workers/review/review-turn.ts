import { type Action, isSameAction } from '@/game/move';
import { turnProblem } from '@/game/placement';
import type { Rating } from '@/game/record';
import { countedLoss, needsCheck } from '@/game/review';
import { holdsAll } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import type { Suggestion } from '@/protocol/advice';
import type { ReviewedAction, ReviewQuery, TurnReview } from '@/protocol/turn-review';
import type { Adviser } from '../advice/adviser';
import { lineAfter } from '../compare/line-after';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import { checkedAction, isSearchedToTheEnd, rateAction } from '../rating/rate-action';
import { checkRating } from './check-rating';

/** A line only tells the story of a loss that is known by then. */
const MS_FOR_A_LINE = 250;

async function ratingOf(
  supervisors: readonly ShardSupervisor[],
  adviser: Adviser,
  query: ReviewQuery,
): Promise<Rating> {
  const { known, ms } = query;
  if (known && (ms === 0 || !needsCheck(known))) return known;
  const { ranking, best, loss, exact } = known ?? (await rateAction(supervisors, adviser, query));
  const first = { ranking, best, loss, exact };
  const isSearched = !known && isSearchedToTheEnd(query);
  const isChecked = ms > 0 && needsCheck(first);
  const rating = isChecked && !isSearched ? await checkRating(supervisors, adviser, query, first) : first;
  return { ...rating, loss: countedLoss(rating), ...(isChecked && !rating.exact && { isChecked }) };
}

async function bestEverydayPlay(adviser: Adviser, { position }: ReviewQuery): Promise<Suggestion | undefined> {
  const filter = { everydayOnly: true };
  return (await adviser.advise({ position, ranking: 'equity', limit: 1, filter })).suggestions[0];
}

/** Rates a turn, checks it if it was costly, and gathers the facts that explain it. */
export async function reviewTurn(
  supervisors: readonly ShardSupervisor[],
  adviser: Adviser,
  asked: ReviewQuery,
): Promise<TurnReview> {
  const { position, keptBefore } = asked;
  const { lexicon } = adviser;
  const [supervisor] = supervisors;
  // A stored rating may be from before a square was corrected.
  const known = asked.known && !turnProblem(position, asked.known.best) ? asked.known : undefined;
  const query = { ...asked, known, action: checkedAction(position, asked.action) };
  const rating = await ratingOf(supervisors, adviser, query);
  const hasLoss = rating.loss > 0 && !isSameAction(query.action, rating.best);

  const explain = async (action: Action): Promise<ReviewedAction> => {
    const [turn] = await supervisor.ask((shard) =>
      shard.describe(lexicon, position, [checkedAction(position, action)]),
    );
    if (!hasLoss || bagSize(position) > 0) return turn;
    return { ...turn, line: await lineAfter(supervisors, lexicon, { ...query, ms: MS_FOR_A_LINE }, turn.action) };
  };
  const [played, best] = [await explain(query.action), await explain(rating.best)];
  const everyday = hasLoss && best.rareWords.length > 0 ? await bestEverydayPlay(adviser, query) : undefined;
  // The values of racks are for racks that will be drawn to again.
  const hasDrawn = keptBefore !== undefined && keptBefore.length < position.rack.length && bagSize(position) > 0;
  const luck =
    hasDrawn && holdsAll(position.rack, keptBefore)
      ? await supervisor.ask((shard) => shard.luckOfDraw(lexicon, position, keptBefore))
      : undefined;
  return { rating, played, best, everyday, luck };
}
