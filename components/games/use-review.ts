import { useEffect, useMemo, useState } from 'preact/hooks';
import type { GameRecord } from '@/game/record';
import { type ReviewedEntry, reviewGame } from '@/game/review';
import type { RememberedGame } from '@/protocol/remembered-game';
import { recordOf } from '@/session/games/record';
import { messageOf } from '@/utils/errors';
import { useWorkspace } from '../workspace-context';
import { rateMadeMove } from './rate-move';

interface ReviewProgress {
  readonly record: GameRecord;
  /** As far as the review has come. */
  readonly entries: readonly ReviewedEntry[];
  readonly isDone: boolean;
  readonly error?: string;
}

/** Rates a game's turns one after another. */
export function useReview(game: RememberedGame): ReviewProgress {
  const services = useWorkspace();
  const record = useMemo(() => recordOf(game), [game]);
  // The review adds ratings to the game as it goes, which must not start it again.
  const scope = `${services.revision} ${JSON.stringify(record, (key, value) => (key === 'rating' ? undefined : value))}`;
  const [progress, setProgress] = useState<Omit<ReviewProgress, 'record'> & { scope: string }>();

  useEffect(() => {
    let isWanted = true;
    const entries: ReviewedEntry[] = [];
    const report = (isDone: boolean, error?: string): void => {
      if (isWanted) setProgress({ scope, entries: [...entries], isDone, error });
    };
    const run = async (): Promise<void> => {
      for await (const entry of reviewGame(record, (position, action) =>
        rateMadeMove(game, { position, action }, services),
      )) {
        if (!isWanted) return;
        entries.push(entry);
        report(false);
      }
      report(true);
    };
    run().catch((error: unknown) => report(false, messageOf(error)));
    return () => {
      isWanted = false;
    };
  }, [scope]);

  return { record, ...(progress?.scope === scope ? progress : { entries: [], isDone: false }) };
}
