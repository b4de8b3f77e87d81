// Picks the two scores from the numbers near a board, which also include coins, levels, clocks and other games' scores.
// The scores are two numbers of one size that mirror each other above the board, with the player's on the left, or two
// in a row or a column that stand alike beside two names, of which one says whose it is. Pairs are ranked by their place
// alone, and only then checked. So a doubtful or unlikely pair never lets a lesser pair of its kind take its place.

import type { Scores } from '@/game/position';
import { RACK_SIZE } from '@/game/rules';
import { centreOf, gapBetween, type Rect } from '@/utils/rect';
import { agreedValue } from './game-facts';
import { type Candidate, findParts, type Part } from './score-candidates';
import { isLikelyTotal, type ScoreRange } from './score-range';
import { inOneRow, type TextLine, unitOf } from './text-line';

export interface ShownScores {
  readonly scores: Scores;
  /** A label says whose they are. Otherwise the left one is taken for the player's. */
  readonly isLabelled: boolean;
  /** They lie in one item of a list, as another game's do. */
  readonly isListed: boolean;
  /** The opponent's name in small letters, where the labels tell it. */
  readonly opponent?: string;
}

interface Pair extends ShownScores {
  /** The player's comes first. */
  readonly members: readonly Candidate[];
  readonly isInHeader: boolean;
}

const MY_LABEL = /^(?:you|me|your|my|(?:.+ )?\((?:you|me)\))$/;
const THEIR_LABEL = /^(?:opponent|them|their|computer)(?:[’']s)?$/;
/** Type that differs by less than this factor has one size. */
const SAME_SIZE = 1.2;
/** These are in units. The first is how far a pair's middle may be from the board's. */
const [MOST_OFF_CENTRE, LEAST_APART] = [1.2, 4];
/** A name stands within this many units of its number. */
export const LABEL_REACH = 5;
/** More numbers than this are a table or a list. */
const MOST_CANDIDATES = 60;

export const haveOneSize = (a: TextLine, b: TextLine): boolean =>
  Math.max(a.size / b.size, b.size / a.size) < SAME_SIZE;
const iconsOf = ({ text }: TextLine): string => text.replace(/\P{So}/gu, '');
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

/** A name stands in its number's row. It may also stand over or under it, where the two players are side by side. */
function distanceBetween(name: Part, { rect }: Candidate, isRow: boolean, board: Rect): number {
  const gap = gapBetween(name.rect, rect);
  const reach = inOneRow(name.rect, rect) ? LABEL_REACH * unitOf(board) : isRow ? rect.height : -Infinity;
  return gap < reach ? Math.max(0, gap) : Infinity;
}

function pairsAmong(candidates: readonly Candidate[], names: readonly Part[], board: Rect): Pair[] {
  const labels = names.filter(({ name }) => MY_LABEL.test(name) || THEIR_LABEL.test(name));
  const [namesInColumn, namesInRow] = [false, true].map((isRow) =>
    candidates.map((one) => {
      const distanceTo = (name: Part): number => distanceBetween(name, one, isRow, board);
      const near = names.filter((name) => distanceTo(name) < Infinity);
      return one.name ? one : near.sort((a, b) => distanceTo(a) - distanceTo(b)).at(0);
    }),
  );

  /** A name may have several like numbers, such as a count and a score. The seat tells which of how many this is. */
  function placeOf(member: Candidate, isRow: boolean): { name?: Part; seat: string } {
    const nameOf = isRow ? namesInRow : namesInColumn;
    const name = nameOf[candidates.indexOf(member)];
    if (!name) return { seat: '0/1' };
    const fellows = candidates.filter((other, index) => nameOf[index] === name && haveOneSize(other, member));
    fellows.sort((a, b) => gapBetween(a.rect, name.rect) - gapBetween(b.rect, name.rect));
    return { name, seat: `${fellows.indexOf(member)}/${fellows.length}` };
  }

  function pairOf(first: Candidate, second: Candidate): Pair[] {
    const [a, b, both] = [first.lineRect, second.lineRect, [first, second]];
    const isRow = inOneRow(a, b) && first.rect.x < second.rect.x;
    const isColumn =
      b.y > a.y + a.height / 2 && gapBetween(a, b) < 2 * a.height && a.x < b.x + b.width && b.x < a.x + a.width;
    if (!haveOneSize(first, second) || !(isRow || isColumn)) return [];

    const isMirrored = isRow && areMirrored(first, second, board);
    const isOverBoard = [a, b].every((rect) => centreOf(rect).x > board.x && centreOf(rect).x < board.x + board.width);
    const isInHeader = isAbove(second, board) && (isMirrored || isOverBoard);
    const isListed = !isInHeader && first.isListed === true && first.item === second.item;
    const pair = { members: both, scores: [first.value, second.value] as const, isInHeader, isListed };
    // Each label tells which of the two is the player's.
    const owners = labels.flatMap((label) => {
      const [one, other] = both.map((member) => (member === label ? -1 : distanceBetween(label, member, isRow, board)));
      return one === other ? [] : [MY_LABEL.test(label.name) === one < other ? 0 : 1];
    });
    const areAlike = isInHeader && isMirrored && iconsOf(first) === iconsOf(second);
    if (owners.length === 0) return areAlike ? [{ ...pair, isLabelled: false }] : [];

    const owner = agreedValue(owners);
    const isTogether = isMirrored || isOverBoard || gapBetween(a, b) < LABEL_REACH * unitOf(board);
    if (owner === undefined || !isTogether) return [];
    const members = owner === 0 ? both : both.toReversed();
    const [mine, theirs] = members.map((member) => placeOf(member, isRow));
    if (mine.seat !== theirs.seat || mine.name === theirs.name || !(isMirrored || (mine.name && theirs.name)))
      return [];
    const scores = [members[0].value, members[1].value] as const;
    return [{ ...pair, members, scores, isLabelled: true, opponent: theirs.name?.name }];
  }
  return candidates.flatMap((first) => candidates.flatMap((second) => pairOf(first, second)));
}

/** The header comes first and lists come last. Within each, the largest type counts. */
function foremost(pairs: readonly Pair[]): Pair[] {
  const rankOf = ({ isInHeader, isListed }: Pair): number => Number(isListed) - Number(isInHeader);
  const [best] = pairs.toSorted((a, b) => rankOf(a) - rankOf(b) || b.members[0].size - a.members[0].size);
  return pairs.filter((pair) => rankOf(pair) === rankOf(best) && haveOneSize(pair.members[0], best.members[0]));
}

export function findScores(lines: readonly TextLine[], board: Rect, range: ScoreRange): ShownScores | undefined {
  const { candidates, names } = findParts(lines);
  if (candidates.length > MOST_CANDIDATES) return undefined;
  const pairs = pairsAmong(candidates, names, board);
  const labelled = foremost(pairs.filter(({ isLabelled, isListed }) => isLabelled && !isListed));
  const rivals = [...new Set([...labelled, ...foremost(pairs)])];
  // A number that has two partners is part of a log or a longer table.
  const members = rivals.flatMap((pair) => pair.members);
  if (new Set(members).size < members.length || members.some(({ isDoubtful }) => isDoubtful)) return undefined;

  // A header that names the player and has no rival is believed unless its total is impossibly low.
  const isSure = rivals.length === 1 && rivals[0].isLabelled && rivals[0].isInHeader;
  const totalOf = ({ scores }: Pair): number => scores[0] + scores[1];
  const areFullRacks = ({ scores }: Pair): boolean => scores.every((score) => score === RACK_SIZE);
  const possible = rivals.filter(
    (pair) =>
      !areFullRacks(pair) && totalOf(pair) >= range.leastPossible && (isSure || totalOf(pair) <= 2 * range.mostLikely),
  );
  if (!agreedValue(possible.map(({ scores }) => scores))) return undefined;
  const [best] = possible;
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
  if (!best.isLabelled && candidates.some((other) => isOutsized(other) || isThirdInRow(other))) return undefined;
  const { scores, isLabelled, isListed, opponent } = best;
  return isSure || isLikelyTotal(totalOf(best), range) ? { scores, isLabelled, isListed, opponent } : undefined;
}
