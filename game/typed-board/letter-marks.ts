// Some programs write a letter for a premium, such as W for a word premium. No tile stands alone, so a lone letter is
// a mark if the layout agrees. The same letter beside a tile may be either.

import { type Board, letterAt, type PlacedTile, sameSquare, tilesOn, touchesTile, withoutTiles } from '../board';
import { countGroups, isConnected } from '../connection';
import { knownLayoutsOfSize } from '../rule-sets/looks';
import { EMPTY } from '../rules';
import { mirrorsOf } from './grid';

const isCapital = ({ letter }: PlacedTile): boolean => letter < 'a';

/** The known layouts that have a premium under each of the letters. */
const layoutsUnder = (board: Board, letters: readonly PlacedTile[]): Board[] =>
  knownLayoutsOfSize(board.length).filter((layout) => letters.every((tile) => letterAt(layout, tile) !== EMPTY));

/** A test of whether a letter stands where the lone ones show that it marks a premium. */
function placesOfMarks(board: Board, lone: readonly PlacedTile[]): ((tile: PlacedTile) => boolean) | undefined {
  const keyOf = (layout: Board, tile: PlacedTile): string => tile.letter + letterAt(layout, tile);
  const [best] = layoutsUnder(board, lone)
    .map((layout) => ({ layout, keys: new Set(lone.map((tile) => keyOf(layout, tile))) }))
    .sort((a, b) => a.keys.size - b.keys.size);
  // Stray tiles may lie on premiums by chance, but they would not repeat one letter.
  if (best && new Set(lone.map(({ letter }) => letter)).size <= lone.length / 2) {
    return (tile) => best.keys.has(keyOf(best.layout, tile));
  }
  const isMirrored = (tile: PlacedTile): boolean =>
    mirrorsOf(tile, board.length).some((square) =>
      lone.some((mark) => sameSquare(mark, square) && mark.letter === tile.letter),
    );
  const isSymmetric = lone.every((tile) =>
    mirrorsOf(tile, board.length).every((square) => letterAt(board, square) !== EMPTY),
  );
  // A layout that was typed out may have a slip or two.
  if (lone.filter(isMirrored).length < lone.length * (isSymmetric ? 0.5 : 0.8)) return undefined;
  return isMirrored;
}

/** On a full board few marks stand alone. They may still be too many for blanks, and all on premiums. */
function marksByCase(board: Board, blankCount: number): PlacedTile[] | undefined {
  const letters = tilesOn(board);
  const isFewAndOnPremiums = (marks: readonly PlacedTile[]): boolean =>
    marks.length > blankCount &&
    marks.length < letters.length / 2 &&
    new Set(marks.map(({ letter }) => letter)).size <= marks.length / 2 &&
    layoutsUnder(board, marks).length > 0 &&
    isConnected(withoutTiles(board, marks));
  return [letters.filter(isCapital), letters.filter((tile) => !isCapital(tile))].find(isFewAndOnPremiums);
}

/** `doubtful` are the letters that could be tiles or marks. They are not in `marks`. */
export function findLetterMarks(
  board: Board,
  blankCount: number,
): { marks: readonly PlacedTile[]; doubtful?: readonly PlacedTile[] } {
  const byCase = marksByCase(board, blankCount);
  if (byCase) return { marks: byCase };
  const centre = { row: board.length >> 1, col: board.length >> 1 };
  const letters = tilesOn(board);
  const alone = letters.filter((tile) => !touchesTile(board, tile));
  const lone = alone.filter((tile) => !sameSquare(tile, centre));
  const isAtMark = lone.length > 1 ? placesOfMarks(board, lone) : undefined;
  if (!isAtMark) return { marks: [] };

  const touching = letters.filter((tile) => !alone.includes(tile));
  const tiles = touching.filter((tile) => !isAtMark(tile));
  const tilesAreCapitals = tiles.filter(isCapital).length > tiles.length / 2;
  const suspects = touching.filter(isAtMark);
  const joinsTiles = (tile: PlacedTile): boolean =>
    sameSquare(tile, centre) || countGroups(withoutTiles(board, [tile])) > countGroups(board);
  const open = suspects.filter((tile) => !joinsTiles(tile));
  const inOtherCase = open.filter((tile) => isCapital(tile) !== tilesAreCapitals);
  return { marks: [...alone, ...inOtherCase], doubtful: open.filter((tile) => !inOtherCase.includes(tile)) };
}
