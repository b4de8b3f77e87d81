import type { Lexicon } from '@/dict/lexicon';
import { isSameAction } from '@/game/move';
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
  const clock = new AnalysisClock(ms, {});
  const guesses = await inferKeptTiles(supervisors, lexicon, query, clock);
  const task = { ...playoutTaskOf(query), actions: turns.map(({ action }) => action), guesses, withReplies };
  const enough = withReplies ? ENOUGH_DEALS_FOR_REPLIES : ENOUGH_DEALS;
  const deals: Deal[] = [];
  let seed = 0;
  await inSlices(
    supervisors,
    () => seed > 0 && (clock.isOver || deals.length >= enough),
    async (supervisor) => {
      const slice = { ...task, seed: seed++, ms: clock.sliceMs };
      deals.push(...(await supervisor.ask((shard) => shard.playOut(lexicon, slice))));
    },
  );
  const ranking = new CandidateRanking(turns, position);
  ranking.add([...turns.keys()], deals);
  const rated = ranking.ratedMoves();
  return turns.map(({ action }, index) => ({
    ...(rated.find((move) => isSameAction(move.action, action)) as RatedMove),
    ...(withReplies && { replies: sumUpReplies(deals.map((deal) => deal[index].reply)) }),
  }));
}
