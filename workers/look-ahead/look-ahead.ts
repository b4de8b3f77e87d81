import type { Lexicon } from '@/dict/lexicon';
import { formatAction } from '@/game/move';
import type { Position } from '@/game/position';
import { bagSize } from '@/game/unseen';
import type { Advice, RatedMove, Suggestion } from '@/protocol/advice';
import type { ShardSlot } from '../pool/shard-slot';
import { LATE_BAG } from './playouts';
import type { Session } from './session';
import { Standings } from './standings';

/** Near the end, equity is a poorer guide, so more plays get a trial. */
export const candidateCount = (position: Position): number => (bagSize(position) < LATE_BAG / 2 ? 24 : 12);

function candidatesOf({ suggestions, topScoring }: Advice): readonly Suggestion[] {
  const listed = suggestions.map(({ action }) => formatAction(action));
  return topScoring && !listed.includes(formatAction(topScoring.action)) ? [...suggestions, topScoring] : suggestions;
}

/** Has every worker play out the candidates that are still in contention, slice after slice. */
export async function playOutCandidates(
  slots: readonly ShardSlot[],
  lexicon: Lexicon,
  position: Position,
  advice: Advice,
  session: Session,
): Promise<RatedMove[]> {
  const candidates = candidatesOf(advice);
  const standings = new Standings(candidates, position);
  let seed = 0;
  const keepPlaying = async (slot: ShardSlot): Promise<void> => {
    do {
      await slot.inTurn(async () => {
        // The very first slice runs even when time is up, so that there is always an answer.
        if (seed === 0 ? session.isCancelled : session.isOver) return;
        const played = standings.contenders();
        const task = {
          position,
          actions: played.map((index) => candidates[index].action),
          seed: seed++,
          ms: session.sliceMs,
        };
        standings.add(played, await slot.ask((shard) => shard.playOut(lexicon, task)));
        session.report(() => ({ method: 'look-ahead', ratedMoves: standings.ratedMoves() }));
      });
    } while (!session.isOver && !standings.isSettled());
  };
  await Promise.all(slots.map(keepPlaying));
  return session.isCancelled ? [] : standings.ratedMoves();
}
