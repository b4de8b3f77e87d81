// Picks the two scores from the numbers near a board, which also include coins, levels, clocks and other games' scores.
// The scores are two numbers of one size that mirror each other above the board, with the player's on the left, or two
// in a row or a column of which one is labelled as the player's. The pair is chosen by its place alone, and is only then
// checked. So a doubtful or unlikely pair leaves the scores unread, and never lets a lesser pair take its place.

import { centreOf, gapBetween, type Rect } from '@/utils/rect';
import { agreedValue } from './game-facts';
import { type Candidate, findCandidates, inOneRow } from './score-candidates';
import type { ScoreRange } from './score-range';
import { type TextLine, unitOf } from './text-line';

interface Pair {
  /** The player's comes first. */
  readonly members: readonly [Candidate, Candidate];
  readonly isLabelled: boolean;
  readonly isInHeader: boolean;
}

const MY_LABEL = /^(?:you|me|(?:your|my)(?: score)?|.+ \((?:you|me)\)):?$/i;
const THEIR_LABEL = /^(?:opponent|them|their|computer)(?:[’']s)?(?: score)?:?$/i;
/** Type that differs by less than this factor has one size. */
const SAME_SIZE = 1.2;
/** These are in units. The first is how far a pair's middle may be from the board's. */
const [MOST_OFF_CENTRE, LEAST_APART, LABEL_REACH] = [1.2, 4, 4];
/** More numbers than this are a table or a list. */
const MOST_CANDIDATES = 60;

const haveOneSize = (a: TextLine, b: TextLine): boolean => Math.max(a.size / b.size, b.size / a.size) < SAME_SIZE;
const isAbove = ({ rect }: TextLine, board: Rect): boolean => centreOf(rect).y < board.y;

function areMirrored(left: Candidate, right: Candidate, board: Rect): boolean {
  const [unit, middle] = [unitOf(board), centreOf(board).x];
  const [outerLeft, outerRight] = [middle - left.rect.x, right.rect.x + right.rect.width - middle];
  const [innerLeft, innerRight] = [outerLeft - left.rect.width, outerRight - right.rect.width];
  // The two may differ in length, and be aligned at either end.
  const offCentre = Math.min(Math.abs(outerLeft - outerRight), Math.abs(innerLeft - innerRight)) / 2;
  const isApart = Math.min(innerLeft, innerRight) > 0 && outerLeft + outerRight > LEAST_APART * unit;
  return isApart && offCentre < MOST_OFF_CENTRE * unit;
}

/** Lists, for each label that says whose score it is, the index of the member that it makes the player's. */
function ownersByLabel(members: readonly Candidate[], lines: readonly TextLine[], unit: number): number[] {
  const isRow = inOneRow(members[0].rect, members[1].rect);
  const ownerBy = (text: string, index: number): number[] =>
    MY_LABEL.test(text) ? [index] : THEIR_LABEL.test(text) ? [1 - index] : [];
  const distanceTo = (label: Rect, { rect }: Candidate): number => {
    const isBeside = inOneRow(label, rect) && gapBetween(label, rect) < LABEL_REACH * unit;
    const isStacked = isRow && gapBetween(label, rect) < rect.height;
    return isBeside || isStacked ? Math.max(0, gapBetween(label, rect)) : Number.POSITIVE_INFINITY;
  };
  const apart = lines.flatMap(({ text, rect }) => {
    const [first, second] = members.map((member) => distanceTo(rect, member));
    return first === second ? [] : ownerBy(text, first < second ? 0 : 1);
  });
  return [...members.flatMap(({ name }, index) => ownerBy(name, index)), ...apart];
}

function pairOf(first: Candidate, second: Candidate, lines: readonly TextLine[], board: Rect): Pair[] {
  const [a, b, unit] = [first.rect, second.rect, unitOf(board)];
  const isRow = inOneRow(a, b) && a.x < b.x;
  const isColumn =
    b.y > a.y + a.height / 2 && gapBetween(a, b) < 2 * a.height && a.x < b.x + b.width && b.x < a.x + a.width;
  if (!haveOneSize(first, second) || !(isRow || isColumn)) return [];

  const isMirrored = isRow && areMirrored(first, second, board);
  const isOverBoard = [a, b].every((rect) => centreOf(rect).x > board.x && centreOf(rect).x < board.x + board.width);
  const isInHeader = isAbove(second, board) && (isMirrored || isOverBoard);
  if (!isInHeader && (first.isListed || second.isListed)) return [];
  const owners = ownersByLabel([first, second], lines, unit);
  if (owners.length === 0)
    return isInHeader && isMirrored ? [{ members: [first, second], isLabelled: false, isInHeader }] : [];
  const owner = agreedValue(owners);
  const isTogether = isMirrored || isOverBoard || gapBetween(a, b) < LABEL_REACH * unit;
  if (owner === undefined || !isTogether) return [];
  return [{ members: owner === 0 ? [first, second] : [second, first], isLabelled: true, isInHeader }];
}

/** Returns the player's score, then the opponent's. Numbers in type under `leastSize` are never scores. */
export function findScores(
  lines: readonly TextLine[],
  board: Rect,
  range: ScoreRange,
  leastSize = 0,
): readonly [number, number] | undefined {
  const candidates = findCandidates(lines).filter(({ size }) => size >= leastSize);
  if (candidates.length > MOST_CANDIDATES) return undefined;
  const labels = lines.filter(({ text }) => MY_LABEL.test(text) || THEIR_LABEL.test(text));
  const pairs = candidates.flatMap((first) => candidates.flatMap((second) => pairOf(first, second, labels, board)));
  const inHeader = pairs.filter(({ isInHeader }) => isInHeader);
  const [best, rival] = (inHeader.length > 0 ? inHeader : pairs).sort((a, b) => b.members[0].size - a.members[0].size);
  if (!best || (rival && haveOneSize(best.members[0], rival.members[0]))) return undefined;

  const [mine, theirs] = best.members;
  // A larger number in the header may be a score whose partner was not read.
  const isOutsized = (other: Candidate): boolean =>
    isAbove(other, board) && !other.isDoubtful && other.size > SAME_SIZE * Math.max(mine.size, theirs.size);
  // A row of three like numbers is more likely the counts on power-ups.
  const isThirdInRow = (other: Candidate): boolean =>
    haveOneSize(other, mine) &&
    inOneRow(other.rect, mine.rect) &&
    other.rect.x > mine.rect.x &&
    other.rect.x < theirs.rect.x;
  const isContested = !best.isLabelled && candidates.some((other) => isOutsized(other) || isThirdInRow(other));
  if (mine.isDoubtful || theirs.isDoubtful || isContested) return undefined;
  // A header that names the player is believed unless its total is impossibly low.
  const total = mine.value + theirs.value;
  const isLikely = total >= range.leastLikely && total <= range.mostLikely;
  const isPlausible = total >= range.leastPossible && (isLikely || (best.isLabelled && best.isInHeader));
  return isPlausible ? [mine.value, theirs.value] : undefined;
}
