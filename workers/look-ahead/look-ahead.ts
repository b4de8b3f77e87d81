import type { Lexicon } from '@/dict/lexicon';
import { formatAction } from '@/game/move';
import type { Position } from '@/game/position';
import { bagSize } from '@/game/unseen';
import type { Advice, RatedMove, Suggestion } from '@/protocol/advice';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import type { AnalysisClock } from './analysis-clock';
import { CandidateRanking } from './candidate-ranking';
import { LATE_BAG } from './playouts';

/** Near the end of the game equity is a poorer guide, so more candidates are played out. */
export const candidateCount = (position: Position): number => (bagSize(position) < LATE_BAG / 2 ? 24 : 12);

function candidatesOf({ suggestions, topScoring }: Advice): readonly Suggestion[] {
  const listed = suggestions.map(({ action }) => formatAction(action));
  return topScoring && !listed.includes(formatAction(topScoring.action)) ? [...suggestions, topScoring] : suggestions;
}

/** Has every worker play out the candidates that may still prove best, slice after slice. */
export async function playOutCandidates(
  supervisors: readonly ShardSupervisor[],
  lexicon: Lexicon,
  position: Position,
  advice: Advice,
  clock: AnalysisClock,
): Promise<RatedMove[]> {
  const candidates = candidatesOf(advice);
  const ranking = new CandidateRanking(candidates, position);
  let seed = 0;
  const keepPlaying = async (supervisor: ShardSupervisor): Promise<void> => {
    do {
      await supervisor.inTurn(async () => {
        // The very first slice runs even when time is up, so that there is always an answer.
        if (seed === 0 ? clock.isCancelled : clock.isOver) return;
        const played = ranking.contenders();
        const task = {
          position,
          actions: played.map((index) => candidates[index].action),
          seed: seed++,
          ms: clock.sliceMs,
        };
        ranking.add(played, await supervisor.ask((shard) => shard.playOut(lexicon, task)));
        if (clock.takeReport()) clock.sendReport({ method: 'look-ahead', ratedMoves: ranking.ratedMoves() });
      });
    } while (!clock.isOver && !ranking.isSettled());
  };
  await Promise.all(supervisors.map(keepPlaying));
  return clock.isCancelled ? [] : ranking.ratedMoves();
}
