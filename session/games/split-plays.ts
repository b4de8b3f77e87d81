import { type Board, isInOneLine, type PlacedTile, withTiles } from '@/game/board';
import { placementProblem } from '@/game/placement';
import { RACK_SIZE } from '@/game/rules';

/** Every unbroken stretch of the tiles that lies in one row or one column. */
function stretchesOf(tiles: readonly PlacedTile[]): PlacedTile[][] {
  return tiles.flatMap((first, index) => {
    const longer = (['row', 'col'] as const).flatMap((axis) => {
      const line = tiles.slice(index).filter((tile) => tile[axis] === first[axis]);
      return line.slice(1).map((_, extra) => line.slice(0, extra + 2));
    });
    return [[first], ...longer];
  });
}

/** A quick test of the tiles for one play. */
export type PlayTest = (tiles: readonly PlacedTile[]) => boolean;

export const ANY_PLAY: PlayTest = () => true;

/** Every way in which one play for each test, in order, can have laid these tiles. They are in reading order. */
export function splitIntoPlays(
  board: Board,
  tiles: readonly PlacedTile[],
  tests: readonly PlayTest[],
): PlacedTile[][][] {
  const count = tests.length;
  if (count === 0) return tiles.length === 0 ? [[]] : [];
  if (tiles.length < count || tiles.length > count * RACK_SIZE) return [];
  return (count === 1 ? [[...tiles]] : stretchesOf(tiles)).flatMap((first) => {
    const later = tiles.filter((tile) => !first.includes(tile));
    // These tests are far quicker than the placement's, and rule out most stretches.
    const mayFollow = later.length <= (count - 1) * RACK_SIZE && (count !== 2 || isInOneLine(later));
    if (!mayFollow || !tests[0](first) || placementProblem(board, null, first)) return [];
    return splitIntoPlays(withTiles(board, first), later, tests.slice(1)).map((rest) => [first, ...rest]);
  });
}
