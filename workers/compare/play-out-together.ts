import type { Lexicon } from '@/dict/lexicon';
import { isSameAction } from '@/game/move';
import type { Position } from '@/game/position';
import { isTellingChance } from '@/game/win-chance';
import type { RatedMove, Suggestion } from '@/protocol/advice';
import type { CompareQuery, Replies } from '@/protocol/comparison';
import { inferKeptTiles } from '../inference/infer-kept-tiles';
import { AnalysisClock } from '../look-ahead/analysis-clock';
import { CandidateRanking } from '../look-ahead/candidate-ranking';
import { playoutTaskOf } from '../look-ahead/look-ahead';
import type { Deal } from '../look-ahead/playouts';
import { inSlices } from '../pool/in-slices';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import { sumUpReplies } from './sum-up-replies';

/** These give a difference to about a point. A single reply is so rare that its share needs more. */
const ENOUGH_DEALS = 600;
const ENOUGH_DEALS_FOR_REPLIES = 2000;

/** Unlike look-ahead, this drops no turn however bad it is, and answers in the order of `turns`. */
export async function playOutTogether(
  supervisors: readonly ShardSupervisor[],
  lexicon: Lexicon,
  query: CompareQuery,
  turns: readonly Suggestion[],
): Promise<(RatedMove & { readonly replies?: Replies })[]> {
  const { position, ms, withReplies } = query;
  const task = { ...playoutTaskOf(query), actions: turns.map(({ action }) => action), withReplies };
  // A worker's first playout makes its index of anagrams, which could take all the time and leave a few deals to go by.
  const warmUp = { ...task, actions: task.actions.slice(0, 1), seed: 0, ms: 0 };
  await Promise.all(supervisors.map((supervisor) => supervisor.ask((shard) => shard.playOut(lexicon, warmUp))));
  const clock = new AnalysisClock(ms, {});
  const guesses = await inferKeptTiles(supervisors, lexicon, query, clock);
  const enough = withReplies ? ENOUGH_DEALS_FOR_REPLIES : ENOUGH_DEALS;
  const deals: Deal[] = [];
  let seed = 0;
  await inSlices(
    supervisors,
    () => seed > 0 && (clock.isOver || deals.length >= enough),
    async (supervisor) => {
      const slice = { ...task, guesses, seed: seed++, ms: clock.sliceMs };
      deals.push(...(await supervisor.ask((shard) => shard.playOut(lexicon, slice))));
    },
  );
  const rankIn = (ranked: Position): RatedMove[] => {
    const ranking = new CandidateRanking(turns, ranked);
    ranking.add([...turns.keys()], deals);
    return ranking.ratedMoves();
  };
  const byChance = rankIn(position);
  const rated = isTellingChance(byChance[0].winChance ?? 0) ? byChance : rankIn({ ...position, scores: undefined });
  return turns.map(({ action }, index) => ({
    ...(rated.find((move) => isSameAction(move.action, action)) as RatedMove),
    ...(withReplies && { replies: sumUpReplies(deals.map((deal) => deal[index].reply)) }),
  }));
}
