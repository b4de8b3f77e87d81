import { letterAt, type Square, sameSquare, tilesOn, withSquares, withTiles } from '@/game/board';
import {
  type Corrections,
  MAX_CHECKED_WORDS,
  MAX_RATINGS,
  type RememberedGame,
  type SeenPosition,
  type SquareCorrection,
} from '@/protocol/remembered-game';
import { isSame } from '@/utils/same';

/** The lead's value, unless only the other side has changed it. */
const changed = <Value>(lead: Value, other: Value, base: Value | undefined): Value =>
  isSame(lead, base) ? other : lead;

function mergeFields<Value extends object>(lead: Value, other: Value, base: Value | undefined): Value {
  const fields = Object.keys({ ...other, ...lead }) as (keyof Value)[];
  const merged = fields.map((field) => [field, changed(lead[field], other[field], base?.[field])]);
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined)) as Value;
}

function unite<Value>(lead: Record<string, Value>, other: Record<string, Value>, limit: number): Record<string, Value> {
  return Object.fromEntries(Object.entries({ ...other, ...lead }).slice(-limit));
}

type Notes<Value> = Readonly<Record<string, Value>>;

/** A turn's note may be made anew, as when a rating is checked, so the side that changed it counts. */
function mergeNotes<Value>(lead: Notes<Value> = {}, other: Notes<Value> = {}, base?: Notes<Value>): Notes<Value> {
  return unite(mergeFields(lead, other, base), { ...other, ...lead }, MAX_RATINGS);
}

const correctionAt = (corrections: Corrections | undefined, square: Square): SquareCorrection | undefined =>
  corrections?.squares.find((one) => sameSquare(one, square));

function mergeCorrections(lead: Corrections, other: Corrections, base: Corrections | undefined): Corrections {
  const squares = withSquares(lead.squares, other.squares).flatMap(
    (square) => changed(correctionAt(lead, square), correctionAt(other, square), correctionAt(base, square)) ?? [],
  );
  const rack = changed(lead.rack, other.rack, base?.rack);
  return { squares, ...(rack && { rack }) };
}

/** The lead's board, with the squares that only the other side has corrected. */
function mergeSquares(
  grid: 'board' | 'premiums',
  lead: RememberedGame,
  other: RememberedGame,
  base: RememberedGame | undefined,
): readonly string[] {
  if (!base) return lead[grid];
  const tiles = withSquares(other.corrections.squares, base.corrections.squares).map((square) => ({
    ...square,
    letter: changed(letterAt(lead[grid], square), letterAt(other[grid], square), letterAt(base[grid], square)),
  }));
  return withTiles(lead[grid], tiles);
}

/** The lead's positions with the other side's notes. Each tile of `board` is added by exactly one of them. */
function mergePositions(
  board: readonly string[],
  lead: RememberedGame,
  other: RememberedGame,
  base: RememberedGame | undefined,
): SeenPosition[] {
  const filled = tilesOn(board).map(({ row, col }) => row * board.length + col);
  const indexIn = ({ positions }: RememberedGame, square: number): number =>
    positions.findIndex(({ added }) => added.includes(square));
  const typedIn = filled.filter((square) => indexIn(lead, square) < 0);
  return lead.positions.map((position, index) => {
    const twin = other.positions[index];
    const isTwin = twin && (twin.rack === position.rack || isSame(twin.added, position.added));
    const merged = isTwin ? mergeFields(position, twin, base?.positions[index]) : position;
    const added = [
      ...position.added.filter((square) => filled.includes(square)),
      ...typedIn.filter((square) => Math.min(Math.max(0, indexIn(other, square)), lead.positions.length - 1) === index),
    ];
    return { ...merged, added };
  });
}

/**
 * Joins two copies of one game that have each changed since `base`. The one that has come further leads, and else
 * `mine`. The other adds whatever it alone has changed, or with no base, whatever the lead lacks.
 */
export function mergeGames(mine: RememberedGame, theirs: RememberedGame, base?: RememberedGame): RememberedGame {
  const isBehind =
    theirs.positions.length > mine.positions.length && tilesOn(theirs.board).length >= tilesOn(mine.board).length;
  const [lead, other] = isBehind ? [theirs, mine] : [mine, theirs];
  const revision = Math.max(mine.revision, theirs.revision) + 1;
  if (![other, base ?? other].every(({ board }) => board.length === lead.board.length)) return { ...lead, revision };
  const board = mergeSquares('board', lead, other, base);
  return {
    ...mergeFields(lead, other, base),
    revision,
    seenAt: Math.max(mine.seenAt, theirs.seenAt),
    board,
    premiums: mergeSquares('premiums', lead, other, base),
    positions: mergePositions(board, lead, other, base),
    corrections: mergeCorrections(lead.corrections, other.corrections, base?.corrections),
    checkedWords: unite(lead.checkedWords, other.checkedWords, MAX_CHECKED_WORDS),
    ratings: mergeNotes(lead.ratings, other.ratings, base?.ratings),
    ...((lead.puzzles || other.puzzles) && { puzzles: mergeNotes(lead.puzzles, other.puzzles, base?.puzzles) }),
  };
}
