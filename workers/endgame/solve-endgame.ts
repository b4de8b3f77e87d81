import type { Lexicon } from '@/dict/lexicon';
import { tileSetDoubt } from '@/game/unseen';
import { ENDGAME_DEVIATION, winChance } from '@/game/win-chance';
import type { AnalysisQuery, RatedMove } from '@/protocol/advice';
import { doubtfulWordsOfLine } from '../advice/doubtful-words';
import type { AnalysisClock } from '../look-ahead/analysis-clock';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import type { EndgameReport } from './advance-endgame';

let endgamesBegun = 0;

export const newEndgameId = (): number => endgamesBegun++;

/**
 * Has one worker deepen the search slice after slice. Alpha-beta gains more from one transposition table than from four
 * threads.
 */
export async function solveEndgame(
  supervisor: ShardSupervisor,
  lexicon: Lexicon,
  { position, uncertain }: AnalysisQuery,
  clock: AnalysisClock,
): Promise<RatedMove[]> {
  const { scores } = position;
  const isCertain = !uncertain && tileSetDoubt(position) === undefined;
  const endgameId = newEndgameId();
  let report: EndgameReport | undefined;
  const ratedMoves = (): RatedMove[] =>
    (report?.ratedMoves ?? []).map((ratedMove) => {
      const exact = ratedMove.exact && isCertain;
      const chance = scores && {
        winChance: winChance(scores[0] - scores[1] + ratedMove.value, exact ? 0 : ENDGAME_DEVIATION),
      };
      const doubtfulInLine = doubtfulWordsOfLine(lexicon, position, [ratedMove.action, ...(ratedMove.line ?? [])]);
      return { ...ratedMove, exact, doubtfulInLine, ...chance };
    });

  do {
    await supervisor.inTurn(async () => {
      // The first slice runs even when time is up, so that there is always an answer.
      if (report ? clock.isOver : clock.isCancelled) return;
      const task = { endgameId, progress: report?.progress, ms: clock.sliceMs };
      report = await supervisor.ask((shard) => shard.advanceEndgame(lexicon, position, task));
      const isNewlySolved = report.progress.solved.length > (task.progress?.solved.length ?? 0);
      clock.report(() => ({ method: 'endgame', ratedMoves: ratedMoves() }), isNewlySolved);
    });
  } while (!clock.isOver && !report?.isDone);
  return ratedMoves();
}
