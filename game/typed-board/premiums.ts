import { type Board, letterAt, type PlacedTile, type Square, sameSquare, tilesOn } from '../board';
import { rulesOf } from '../rule-sets';
import { knownLayoutsOfSize } from '../rule-sets/looks';
import { EMPTY, layoutsOfSize, UNKNOWN_PREMIUM } from '../rules';
import { inRows, mirrorsOf, squaresOf } from './grid';

/** A square with a sign on it, such as "#" or "W", whose meaning only its places can tell. */
export interface Mark extends Square {
  readonly text: string;
}

/** A text may show only a part of a usual layout's premiums. To pass for any other, it must show them all. */
function layoutsFor(board: Board, shown: readonly Square[]): Board[] {
  const centre = { row: board.length >> 1, col: board.length >> 1 };
  const isShown = (square: Square): boolean =>
    letterAt(board, square) !== EMPTY || [centre, ...shown].some((other) => sameSquare(other, square));
  const usual = layoutsOfSize(rulesOf({}), board.length).filter((layout) => !layout.join().includes(UNKNOWN_PREMIUM));
  return knownLayoutsOfSize(board.length).filter(
    (layout) =>
      usual.includes(layout) || tilesOn(layout).every((square) => square.letter === UNKNOWN_PREMIUM || isShown(square)),
  );
}

/** The layout in which each sign stands for one premium, or failing that, stands only on premiums. */
function knownLayoutFor(
  layouts: readonly Board[],
  named: readonly PlacedTile[],
  marks: readonly Mark[],
): Board | undefined {
  const meanings = (layout: Board): number => new Set(marks.map((mark) => mark.text + letterAt(layout, mark))).size;
  return layouts
    .filter((layout) => named.every((square) => letterAt(layout, square) === square.letter))
    .filter((layout) => marks.every((mark) => letterAt(layout, mark) !== EMPTY))
    .sort((a, b) => meanings(a) - meanings(b))[0];
}

/**
 * The layout that a board's premium names and marks give. `named` holds each premium as its `letter`, and `marks`
 * leaves out the centre. Outside a known layout only names and question marks count, and without any it is undefined.
 */
export function layoutFrom(board: Board, named: readonly PlacedTile[], marks: readonly Mark[]): Board | undefined {
  const size = board.length;
  const known = knownLayoutFor(layoutsFor(board, [...named, ...marks]), named, marks);
  if (known || named.length === 0) return known;
  // A premium under a tile no longer counts, but its mirror image shows it.
  const premiumAt = (square: Square): string => {
    const places = letterAt(board, square) === EMPTY ? [square] : [square, ...mirrorsOf(square, size)];
    const premium = named.find((one) => places.some((place) => sameSquare(place, one)));
    return (
      premium?.letter ??
      (marks.some((mark) => sameSquare(mark, square) && mark.text === UNKNOWN_PREMIUM) ? UNKNOWN_PREMIUM : EMPTY)
    );
  };
  return inRows(squaresOf(size).map(premiumAt), size).map((row) => row.join(''));
}

/** A sign that neither has a twin on the same premium nor is mirrored, and so is more likely a slip. */
export function findStrayMark(board: Board, marks: readonly Mark[]): Mark | undefined {
  const size = board.length;
  const layouts = layoutsFor(board, marks);
  const twinsOf = (mark: Mark): Mark[] => marks.filter((other) => other !== mark && other.text === mark.text);
  const isMirrored = (mark: Mark): boolean =>
    mirrorsOf(mark, size).every(
      (square) => letterAt(board, square) !== EMPTY || twinsOf(mark).some((twin) => sameSquare(twin, square)),
    );
  const followsLayout = (mark: Mark): boolean =>
    twinsOf(mark).length > 0 && knownLayoutFor(layouts, [], [mark, ...twinsOf(mark)]) !== undefined;
  const strays = marks.filter((mark) => !isMirrored(mark) && !followsLayout(mark));
  return strays.find((mark) => !knownLayoutFor(layouts, [], [mark])) ?? strays[0];
}
