import { type Board, type PlacedTile, type Square, sameSquare, tilesOn, withTiles } from '../board';

/** Capitals for tiles and small letters for blanks, whichever way the text has them. `marked` have a blank's sign. */
export function withUsualCase(
  board: Board,
  marked: readonly Square[],
  blankCount: number,
): { board: Board; note?: string; doubt?: string } {
  const tiles = tilesOn(board);
  // A sign that every tile has tells none of them apart.
  const blanks = tiles.filter((tile) => marked.length < tiles.length && marked.some((mark) => sameSquare(mark, tile)));
  const small = tiles.filter((tile) => !blanks.includes(tile) && tile.letter >= 'a');
  const capitals = tiles.filter((tile) => !blanks.includes(tile) && tile.letter < 'a');
  const withBlanks = (others: readonly PlacedTile[]): Board => {
    const letterOf = (tile: PlacedTile): string =>
      blanks.includes(tile) || others.includes(tile) ? tile.letter.toLowerCase() : tile.letter.toUpperCase();
    return withTiles(
      board,
      tiles.map((tile) => ({ ...tile, letter: letterOf(tile) })),
    );
  };
  const limit = `but the game has only ${blankCount} blanks`;
  if (blanks.length > blankCount) return { board, doubt: `${blanks.length} tiles are marked as blanks, ${limit}.` };
  // Without a single capital, small letters are a way of typing and not a board full of blanks.
  if (capitals.length === 0) return { board: withBlanks([]) };
  // A phone's keyboard types "Cat" by itself.
  const note = small.length > capitals.length ? 'The small letters were taken as played blanks.' : undefined;
  if (small.length <= blankCount) return { board: withBlanks(small), note };
  if (capitals.length <= blankCount)
    return { board: withBlanks(capitals), note: 'Most tiles are small letters, so a capital was taken as a blank.' };
  const doubt = `There are ${small.length} small letters and ${capitals.length} capitals, ${limit}. Type the blanks small, and the other tiles as capitals.`;
  return { board: withBlanks([]), doubt };
}
