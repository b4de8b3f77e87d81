import { type Board, letterAt, type PlacedTile, runsOn, type Square, tilesOn, withTiles } from '../board';
import { isAnchor } from '../placement';
import { EMPTY, RACK_SIZE } from '../rules';

interface Candidate {
  readonly tiles: readonly PlacedTile[];
  readonly isJoined: boolean;
  /** How many words the play would leave unfinished, its own included. */
  readonly fragments: number;
}

const keyOf = ({ row, col }: Square): string => `${row},${col}`;

/**
 * Splits a gap's tiles into well-placed plays, in an order in which they could have been made. It has no dictionary, so
 * it favours plays that form only the words of the finished board. Tiles that do not join the rest, as on a
 * misread board, come last.
 */
export function reconstructPlays(before: Board, added: readonly PlacedTile[]): (readonly PlacedTile[])[] {
  const after = withTiles(before, added);
  const words = runsOn(after);
  const wordsAt = new Map(tilesOn(after).map((tile): [string, PlacedTile[][]] => [keyOf(tile), []]));
  for (const word of words) for (const tile of word) wordsAt.get(keyOf(tile))?.push(word);
  const loneTiles = added.filter((tile) => wordsAt.get(keyOf(tile))?.length === 0).map((tile) => [tile]);

  let board = before;
  const isMissing = (square: Square): boolean => letterAt(board, square) === EMPTY;
  const leavesFragment = (word: readonly PlacedTile[], laid: Square): boolean => {
    const index = word.findIndex(({ row, col }) => row === laid.row && col === laid.col);
    const touches = [word[index - 1], word[index + 1]].some((tile) => tile && !isMissing(tile));
    return touches && word.filter(isMissing).length > 1;
  };
  const candidatesIn = (word: readonly PlacedTile[]): Candidate[] => {
    const missing = word.filter(isMissing);
    // A word that lacks more than a rack of tiles is built in parts, and each stretch of seven may come first.
    const count = Math.max(1, missing.length - RACK_SIZE + 1);
    return Array.from({ length: count }, (_, first) => missing.slice(first, first + RACK_SIZE))
      .filter((tiles) => tiles.length > 0)
      .map((tiles) => {
        const broken = tiles.filter((tile) =>
          wordsAt.get(keyOf(tile))?.some((cross) => cross !== word && leavesFragment(cross, tile)),
        );
        return {
          tiles,
          isJoined: tiles.some((tile) => isAnchor(board, tile)),
          fragments: broken.length + (count > 1 ? 1 : 0),
        };
      });
  };

  const plays: (readonly PlacedTile[])[] = [];
  while (added.some(isMissing)) {
    const [best] = [...words, ...loneTiles]
      .flatMap(candidatesIn)
      .sort(
        (a, b) =>
          Number(b.isJoined) - Number(a.isJoined) || a.fragments - b.fragments || b.tiles.length - a.tiles.length,
      );
    plays.push(best.tiles);
    board = withTiles(board, best.tiles);
  }
  return plays;
}
