import { turnsLeftAt } from './last-turns';
import { type Action, tilesKept } from './move';
import { turnProblem } from './placement';
import { checkPosition, type Position, type Scores, type Setup } from './position';
import { isWholeRack, rackSizesOf } from './rack-sizes';
import { type GameRecord, type Player, type Rating, type RecordEntry, turnsOf } from './record';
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
  /** What the mover held before the draw that gave this rack, where that is known. */
  readonly keptBefore?: string;
}

/** Equity errs by about this many points, so a smaller loss is none. */
export const NOISE = 3;

/** The loss that a review holds against a turn. A score or a proof has no noise. */
export const countedLoss = ({ ranking, loss, exact }: Rating): number =>
  exact || ranking === 'score' || loss >= NOISE ? loss : 0;

export const needsCheck = (rating: Rating): boolean =>
  countedLoss(rating) > 0 && rating.ranking !== 'score' && !rating.exact && !rating.isChecked;

const LEAST_LOSS_OF_A_PUZZLE = 10;

export const isPuzzle = ({ loss }: Rating): boolean => Math.round(loss) >= LEAST_LOSS_OF_A_PUZZLE;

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

/** `sizes` are those of the whole racks. Before a player's first turn, nothing was kept. */
function keptBefore(
  { entries }: GameRecord,
  index: number,
  by: Player,
  sizes: ReturnType<typeof rackSizesOf>,
): string | undefined {
  const last = entries.slice(0, index).findLastIndex((entry) => entry.kind === 'gap' || entry.by === by);
  if (last < 0) return '';
  const turn = entries[last];
  if (turn.kind === 'gap' || turn.rack === null || !isWholeRack(turn.rack, sizes[last])) return undefined;
  return turn.action.kind === 'swap' && turn.action.tiles === '' ? undefined : tilesKept(turn.rack, turn.action);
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
    const rating = position && (entry.rating ?? null);
    return { index, entry, position, rating, scorelessTurns, keptBefore: keptBefore(record, index, entry.by, sizes) };
  });
}

export interface TurnToReview {
  readonly position: Position;
  readonly action: Action;
  readonly scorelessTurns: number;
  readonly keptBefore?: string;
}

/** Null where the entry can have no rating. */
export function turnToReview({ entry, position, scorelessTurns, keptBefore }: ReviewedEntry): TurnToReview | null {
  if (!position || entry.kind === 'gap' || turnProblem(position, entry.action)) return null;
  // A lost turn was not chosen, and a swap's worth depends on tiles that the record lacks.
  if (entry.isLostChallenge || entry.swapCount) return null;
  return { position, action: entry.action, scorelessTurns, keptBefore };
}
