import { type Board, letterAt, type PlacedTile, runThrough, sameSquare, tilesAdded, withTiles } from '@/game/board';
import { tilesKept } from '@/game/move';
import type { Setup } from '@/game/position';
import { EMPTY, holdsAll, RACK_SIZE, sortTiles, tileOf } from '@/game/rules';

/** Whether tiles lie in one unbroken line that joins the board, or covers the centre of an empty one. */
function isOnePlay(board: Board, tiles: readonly PlacedTile[]): boolean {
  const after = withTiles(board, tiles);
  const middle = board.length >> 1;
  const directions = ['across', 'down'] as const;
  const inOneRun = directions.some((direction) => {
    const run = runThrough(after, tiles[0], direction);
    return tiles.every((tile) => run.some((square) => sameSquare(square, tile)));
  });
  const joins = tiles.some(
    (tile) =>
      sameSquare(tile, { row: middle, col: middle }) ||
      directions.some((direction) => runThrough(after, tile, direction).some((at) => letterAt(board, at) !== EMPTY)),
  );
  return tiles.length <= RACK_SIZE && inOneRun && joins;
}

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

/**
 * The tiles that the player laid between two positions, or null where that cannot be told. The opponent's reply may
 * already be on the board too.
 */
export function playedMove(before: Setup, after: Setup): readonly PlacedTile[] | null {
  const added = tilesAdded(before.board, after.board);
  if (!added || added.length > 2 * RACK_SIZE || sortTiles(before.rack) === sortTiles(after.rack)) return null;

  const candidates = stretchesOf(added).filter((tiles) => {
    const reply = added.filter((tile) => !tiles.includes(tile));
    const spent = tiles.map(({ letter }) => tileOf(letter));
    return (
      holdsAll(before.rack, spent) &&
      holdsAll(after.rack, tilesKept(before.rack, { kind: 'play', tiles, score: 0 })) &&
      isOnePlay(before.board, tiles) &&
      (reply.length === 0 || isOnePlay(withTiles(before.board, tiles), reply))
    );
  });
  return candidates.find((tiles) => tiles.length === added.length) ?? (candidates.length === 1 ? candidates[0] : null);
}
