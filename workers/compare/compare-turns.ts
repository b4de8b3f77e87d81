import { bagSize, isInLastTurns, MOST_BAG_FOR_EVERY_DRAW } from '@/game/unseen';
import type { RatedMove, Suggestion } from '@/protocol/advice';
import type { ComparedTurn, CompareQuery } from '@/protocol/comparison';
import type { Adviser } from '../advice/adviser';
import { wordsOutside } from '../advice/doubtful-words';
import { rateLastTurn } from '../last-turns/solve-last-turns';
import { AnalysisClock } from '../look-ahead/analysis-clock';
import { LongSearch } from '../pool/long-search';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import { DrawSearch } from '../pre-endgame/draw-search';
import { ratedMovesOf } from '../pre-endgame/solve-pre-endgame';
import { checkedAction } from '../rating/rate-action';
import { lineAfter } from './line-after';
import { playOutTogether } from './play-out-together';

type Compared = Omit<ComparedTurn, 'unknownWords'>;

/** Near the end, the replies have this share of the time, and the values the rest. */
const SHARE_FOR_REPLIES = 0.3;

async function searchToTheEnd(search: LongSearch, turns: readonly Suggestion[]): Promise<RatedMove[]> {
  const { position, lexicon, clock } = search;
  if (isInLastTurns(position)) {
    const actions = turns.map(({ action }) => action);
    const described = await search.ask(0, (shard) => shard.describe(lexicon, position, actions));
    return described.map((turn) => rateLastTurn(search, turn));
  }
  const draws = new DrawSearch(search);
  const valued = [];
  for (const [index, { action }] of turns.entries())
    valued.push(await draws.value(action, () => clock.shareUsed >= (index + 1) / turns.length));
  const rated = await ratedMovesOf(search, valued);
  return bagSize(position) > 0 ? rated : rated.map(({ draws: _, ...turn }) => turn);
}

async function compareAtTheEnd(
  supervisors: readonly ShardSupervisor[],
  { lexicon }: Adviser,
  query: CompareQuery,
  turns: readonly Suggestion[],
): Promise<Compared[]> {
  const replyMs = query.withReplies ? SHARE_FOR_REPLIES * query.ms : 0;
  const clock = new AnalysisClock(query.ms - replyMs, {});
  const rated = await searchToTheEnd(new LongSearch(supervisors, lexicon, query, clock), turns);
  if (!query.withReplies) return rated;
  if (bagSize(query.position) > 0) {
    const playedOut = await playOutTogether(supervisors, lexicon, { ...query, ms: replyMs }, turns);
    return rated.map((turn, index) => ({ ...turn, replies: playedOut[index].replies }));
  }
  const withLines: Compared[] = [];
  for (const turn of rated) {
    const line = await lineAfter(supervisors, lexicon, { ...query, ms: replyMs / turns.length }, turn.action);
    withLines.push({ ...turn, line });
  }
  return withLines;
}

/** Values any turns on one scale, and answers in their order. It rejects one that cannot be made, with the cause. */
export async function compareTurns(
  supervisors: readonly ShardSupervisor[],
  adviser: Adviser,
  query: CompareQuery,
): Promise<ComparedTurn[]> {
  const { position } = query;
  const turns: Suggestion[] = [];
  for (const action of query.actions) turns.push(await adviser.describe(position, checkedAction(position, action)));
  const compared: readonly Compared[] =
    bagSize(position) > MOST_BAG_FOR_EVERY_DRAW
      ? await playOutTogether(supervisors, adviser.lexicon, query, turns)
      : await compareAtTheEnd(supervisors, adviser, query, turns);
  return compared.map((turn) => ({
    ...turn,
    unknownWords:
      turn.action.kind === 'play' ? wordsOutside(adviser.lexicon.playable, position, turn.action.tiles) : [],
  }));
}
