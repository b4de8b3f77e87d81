import { type Board, letterAt, type PlacedTile, type Square, sameSquare } from '../board';
import { knownLayoutsOfSize } from '../rule-sets/looks';
import { EMPTY } from '../rules';
import { inRows, mirrorsOf, squaresOf } from './grid';

/** A square with a sign on it, such as "#" or "W", whose meaning only its places can tell. */
export interface Mark extends Square {
  readonly text: string;
}

/** The known layout in which each sign stands for one premium, or failing that, stands only on premiums. */
function knownLayoutFor(size: number, named: readonly PlacedTile[], marks: readonly Mark[]): Board | undefined {
  const meanings = (layout: Board): number => new Set(marks.map((mark) => mark.text + letterAt(layout, mark))).size;
  return knownLayoutsOfSize(size)
    .filter((layout) => named.every((square) => letterAt(layout, square) === square.letter))
    .filter((layout) => marks.every((mark) => letterAt(layout, mark) !== EMPTY))
    .sort((a, b) => meanings(a) - meanings(b))[0];
}

/**
 * The layout that a board's premium names and marks give. `named` holds each premium as its `letter`, and `marks`
 * leaves out the centre. Outside a known layout only names count, and without any it is undefined.
 */
export function layoutFrom(board: Board, named: readonly PlacedTile[], marks: readonly Mark[]): Board | undefined {
  const size = board.length;
  const known = knownLayoutFor(size, named, marks);
  if (known || named.length === 0) return known;
  // A premium under a tile no longer counts, but its mirror image shows it.
  const premiumAt = (square: Square): string => {
    const places = letterAt(board, square) === EMPTY ? [square] : [square, ...mirrorsOf(square, size)];
    return named.find((premium) => places.some((place) => sameSquare(place, premium)))?.letter ?? EMPTY;
  };
  return inRows(squaresOf(size).map(premiumAt), size).map((row) => row.join(''));
}

/** A sign that neither has a twin on the same premium nor is mirrored, and so is more likely a slip. */
export function findStrayMark(board: Board, marks: readonly Mark[]): Mark | undefined {
  const size = board.length;
  const twinsOf = (mark: Mark): Mark[] => marks.filter((other) => other !== mark && other.text === mark.text);
  const isMirrored = (mark: Mark): boolean =>
    mirrorsOf(mark, size).every(
      (square) => letterAt(board, square) !== EMPTY || twinsOf(mark).some((twin) => sameSquare(twin, square)),
    );
  const followsLayout = (mark: Mark): boolean =>
    twinsOf(mark).length > 0 && knownLayoutFor(size, [], [mark, ...twinsOf(mark)]) !== undefined;
  const strays = marks.filter((mark) => !isMirrored(mark) && !followsLayout(mark));
  return strays.find((mark) => !knownLayoutFor(size, [], [mark])) ?? strays[0];
}
