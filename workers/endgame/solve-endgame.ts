import type { Lexicon } from '@/dict/lexicon';
import { tileSetDoubt } from '@/game/unseen';
import type { AnalysisQuery, RatedMove } from '@/protocol/advice';
import type { Session } from '../look-ahead/session';
import { ENDGAME_DOUBT, winChance } from '../look-ahead/win-chance';
import type { ShardSlot } from '../pool/shard-slot';
import type { EndgameReport } from './solver';

let endgamesBegun = 0;

/** Has one worker deepen the search slice after slice: alpha-beta gains more from one table than from four threads. */
export async function solveEndgame(
  slot: ShardSlot,
  lexicon: Lexicon,
  { position, uncertain }: AnalysisQuery,
  session: Session,
): Promise<RatedMove[]> {
  const { scores } = position;
  const isCertain = !uncertain && tileSetDoubt(position) === undefined;
  const salt = endgamesBegun++;
  let report: EndgameReport | undefined;
  const ratedMoves = (): RatedMove[] =>
    (report?.ratedMoves ?? []).map((ratedMove) => {
      const exact = ratedMove.exact && isCertain;
      const chance = scores && {
        winChance: winChance(scores[0] - scores[1] + ratedMove.value, exact ? 0 : ENDGAME_DOUBT),
      };
      return { ...ratedMove, exact, ...chance };
    });

  do {
    await slot.inTurn(async () => {
      // The first slice runs even when time is up, so that there is always an answer.
      if (report ? session.isOver : session.isCancelled) return;
      const task = { salt, progress: report?.progress, ms: session.sliceMs };
      report = await slot.ask((shard) => shard.advanceEndgame(lexicon, position, task));
      const isNewlySolved = report.progress.solved.length > (task.progress?.solved.length ?? 0);
      session.report(() => ({ method: 'endgame', ratedMoves: ratedMoves() }), isNewlySolved);
    });
  } while (!session.isOver && !report?.isDone);
  return ratedMoves();
}
