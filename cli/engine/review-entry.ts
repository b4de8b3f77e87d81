import type { Action } from '@/game/move';
import { type ReviewedEntry, turnToReview } from '@/game/review';
import type { TurnReview } from '@/protocol/turn-review';
import type { Engine } from '@/workers/engine';
import { avoidSlurs } from './avoid-slurs';
import type { Dictionary } from './dictionary';

const linesOf = ({ played, best, everyday }: TurnReview): Action[][] => [
  [best.action, ...(best.line ?? [])],
  played.line ? [played.action, ...played.line] : [],
  everyday ? [everyday.action] : [],
];

/** Null where the entry can have no rating. One that its file rates already keeps that rating. */
export async function reviewEntry(
  engine: Engine,
  dictionary: Dictionary,
  entry: ReviewedEntry,
  ms: number,
): Promise<TurnReview | null> {
  const turn = turnToReview(entry);
  if (!turn) return null;
  const { position, action, scorelessTurns } = turn;
  const known = entry.rating ?? undefined;
  const query = { position, action, scorelessTurns, known, ranking: 'equity', ms: known ? 0 : ms } as const;
  return avoidSlurs(engine, dictionary, position, () => engine.review(query), linesOf);
}
