import { turnsLeftAt } from './last-turns';
import type { Action } from './move';
import { turnProblem } from './placement';
import { checkPosition, type Position, type Scores, type Setup } from './position';
import { isWholeRack, rackSizesOf } from './rack-sizes';
import { type GameRecord, type Rating, type RecordEntry, turnsOf } from './record';
import { rulesOf } from './rule-sets';
import { type BoardWithPremiums, scorePlay } from './scorer';

export interface ReviewedEntry {
  /** The entry's index in the record. */
  readonly index: number;
  readonly entry: RecordEntry;
  /** The position that the mover faced, with the mover's score first. It is null without a whole rack. */
  readonly position: Position | null;
  /** This is null without a position, and for a turn that cannot be made in it. */
  readonly rating: Rating | null;
  /** The passes and swaps in a row just before. */
  readonly scorelessTurns: number;
}

/** `scorelessTurns` counts the passes and swaps just before. */
export type Rate = (position: Position, action: Action, scorelessTurns: number) => Promise<Rating>;

function positionOf(setup: Setup): Position | null {
  const usual = checkPosition(setup);
  // A record has more of a letter than the known set only where the player vouched for that.
  const check = usual.ok ? usual : checkPosition({ ...setup, unusualTiles: true });
  return check.ok ? check.position : null;
}

function scorelessBefore(record: GameRecord, index: number): number {
  const limit = rulesOf(record).scoreless?.turns ?? 0;
  const recent = record.entries.slice(Math.max(0, index - limit), index);
  const count =
    recent.length - 1 - recent.findLastIndex((entry) => entry.kind === 'gap' || entry.action.kind === 'play');
  // A game that went on after more was played by other rules.
  return count < limit ? count : 0;
}

/** A file's play keeps the score that was recorded for it. This says so where the rules give another. */
export function scoreNoteOf(before: BoardWithPremiums, entry: RecordEntry): string | undefined {
  if (entry.kind === 'gap' || entry.action.kind !== 'play') return undefined;
  const { score } = scorePlay(before, entry.action.tiles);
  if (score === entry.action.score) return undefined;
  return `Recorded as ${entry.action.score}, but the play scores ${score} on this board.`;
}

/** Each entry of a record with its position, and with the rating that the record has. */
export function entriesToReview(record: GameRecord): ReviewedEntry[] {
  const { rules, premiums } = record;
  const sizes = rackSizesOf(record);
  return turnsOf(record).map(({ index, entry, board }) => {
    const scorelessTurns = scorelessBefore(record, index);
    if (entry.kind === 'gap' || entry.rack === null || !isWholeRack(entry.rack, sizes[index])) {
      return { index, entry, position: null, rating: null, scorelessTurns };
    }
    const before: Scores | null = index === 0 ? [0, 0] : record.entries[index - 1].scores;
    const scores: Scores | null = before && entry.by === 'opponent' ? [before[1], before[0]] : before;
    const turnsLeft = turnsLeftAt(record, index);
    const position = positionOf({ rules, board, premiums, rack: entry.rack, scores: scores ?? undefined, turnsLeft });
    return { index, entry, position, rating: position && (entry.rating ?? null), scorelessTurns };
  });
}

interface TurnToRate {
  readonly position: Position;
  readonly action: Action;
  readonly scorelessTurns: number;
}

/** Null where the entry has its rating, or can have none. */
export function turnToRate({ entry, position, rating, scorelessTurns }: ReviewedEntry): TurnToRate | null {
  if (rating || !position || entry.kind === 'gap' || turnProblem(position, entry.action)) return null;
  // A lost turn was not chosen, and a swap's worth depends on tiles that the record lacks.
  if (entry.isLostChallenge || entry.swapCount) return null;
  return { position, action: entry.action, scorelessTurns };
}

/** Gives each entry of a record in turn, with its rating. `rate` is asked only about turns that have none. */
export async function* reviewGame(record: GameRecord, rate: Rate): AsyncGenerator<ReviewedEntry> {
  for (const entry of entriesToReview(record)) {
    const turn = turnToRate(entry);
    if (!turn) {
      yield entry;
      continue;
    }
    // Only a rating's own fields are kept, so that it comes back the same from storage or from a file.
    const { ranking, best, loss, exact } = await rate(turn.position, turn.action, turn.scorelessTurns);
    yield { ...entry, rating: { ranking, best, loss, exact } };
  }
}
