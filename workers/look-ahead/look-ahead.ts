import type { Lexicon } from '@/dict/lexicon';
import { formatAction } from '@/game/move';
import type { Position } from '@/game/position';
import { RACK_SIZE } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import type { Advice, AnalysisQuery, RatedMove, Suggestion } from '@/protocol/advice';
import { withoutUnwonEndings } from '../advice/game-ending-turns';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import type { AnalysisClock } from './analysis-clock';
import { CandidateRanking } from './candidate-ranking';
import { LATE_BAG } from './playouts';

/** Near the end of the game equity is a poorer guide, so more candidates are played out. */
export const candidateCount = (position: Position): number => (bagSize(position) < LATE_BAG / 2 ? 24 : 12);

function candidatesOf({ suggestions, topScoring }: Advice, noPlays: readonly Suggestion[]): readonly Suggestion[] {
  const listed = suggestions.map(({ action }) => formatAction(action));
  const others = topScoring ? [topScoring, ...noPlays] : noPlays;
  return [...suggestions, ...others.filter(({ action }) => !listed.includes(formatAction(action)))];
}

/** Has every worker play out the candidates that may still prove best, slice after slice. */
export async function playOutCandidates(
  supervisors: readonly ShardSupervisor[],
  lexicon: Lexicon,
  query: AnalysisQuery,
  advice: Advice,
  clock: AnalysisClock,
): Promise<RatedMove[]> {
  const { position } = query;
  const isLow = bagSize(position) <= RACK_SIZE;
  const noPlays = isLow ? await supervisors[0].ask((shard) => shard.suggestNoPlay(lexicon, position)) : [];
  const candidates = withoutUnwonEndings(query, candidatesOf(advice, noPlays));
  // Earlier in a game, a playout's players do not pass.
  const scorelessTurns = isLow ? query.scorelessTurns : 0;
  const ranking = new CandidateRanking(candidates, position);
  let seed = 0;
  const keepPlaying = async (supervisor: ShardSupervisor): Promise<void> => {
    do {
      await supervisor.inTurn(async () => {
        // The very first slice runs even when time is up, so that there is always an answer.
        if (seed === 0 ? clock.isCancelled : clock.isOver) return;
        const played = ranking.contenders();
        const actions = played.map((index) => candidates[index].action);
        const task = { position, scorelessTurns, actions, seed: seed++, ms: clock.sliceMs };
        ranking.add(played, await supervisor.ask((shard) => shard.playOut(lexicon, task)));
        if (clock.takeReport()) clock.sendReport({ method: 'look-ahead', ratedMoves: ranking.ratedMoves() });
      });
    } while (!clock.isOver && !ranking.isSettled());
  };
  await Promise.all(supervisors.map(keepPlaying));
  return clock.isCancelled ? [] : ranking.ratedMoves();
}
