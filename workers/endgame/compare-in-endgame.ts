import type { Lexicon } from '@/dict/lexicon';
import { type Action, isSameAction } from '@/game/move';
import type { Position } from '@/game/position';
import { AnalysisClock } from '../look-ahead/analysis-clock';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import type { Comparison } from '../rating/rate-action';
import type { ActionReport, EndgameReport } from './advance-endgame';
import { newEndgameId } from './solve-endgame';

/**
 * Searches for the best turn and for the value of one action, slice by slice in turn, until both are proved or the time
 * is up. Both searches run on one worker, so each gains from what the other has put in the transposition table.
 */
export async function compareInEndgame(
  supervisor: ShardSupervisor,
  lexicon: Lexicon,
  position: Position,
  action: Action,
  ms: number,
): Promise<Comparison> {
  const clock = new AnalysisClock(ms, {});
  const endgameId = newEndgameId();
  const searchAll = (progress?: EndgameReport['progress']): Promise<EndgameReport> =>
    supervisor.inTurn(() =>
      supervisor.ask((shard) => shard.advanceEndgame(lexicon, position, { endgameId, progress, ms: clock.sliceMs })),
    );
  const searchAction = (progress?: ActionReport['progress']): Promise<ActionReport> =>
    supervisor.inTurn(() =>
      supervisor.ask((shard) =>
        shard.advanceAction(lexicon, position, action, { endgameId, progress, ms: clock.sliceMs }),
      ),
    );

  let all = await searchAll();
  let own = await searchAction();
  for (;;) {
    const [best] = all.ratedMoves;
    const isBest = isSameAction(action, best.action);
    const isProved = best.exact && (own.isProved || isBest);
    if (isProved || clock.isOver) return { value: own.value, best: best.action, bestValue: best.value, isProved };
    if (!best.exact) all = await searchAll(all.progress);
    // While the action leads, the search for the best turn is already working on its value.
    if (!own.isProved && !isSameAction(action, all.ratedMoves[0].action)) own = await searchAction(own.progress);
  }
}
