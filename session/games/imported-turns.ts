import { type Board, inReadingOrder, letterAt, type PlacedTile, tilesOn } from '@/game/board';
import { boardOf, type GameRecord, type RecordEntry, tilesLaidBy } from '@/game/record';
import { EMPTY } from '@/game/rules';

/** Whether `later` has every tile of `earlier`. Some clients show a played blank as any other tile. */
export const keepsTiles = (earlier: Board, later: Board): boolean =>
  earlier.length === later.length &&
  tilesOn(earlier).every((tile) => letterAt(later, tile).toUpperCase() === tile.letter.toUpperCase());

const laysTiles = (entry: RecordEntry): boolean => tilesLaidBy(entry).length > 0;

/** A file's turns, and then those followed since. The file counts only while the board has all of its tiles. */
export function afterImportedTurns(imported: GameRecord | undefined, followed: GameRecord): GameRecord {
  const board = imported && boardOf(imported);
  if (!board || !keepsTiles(board, boardOf(followed))) return followed;
  const isNew = (tile: PlacedTile): boolean => letterAt(board, tile) === EMPTY;
  const lastShared = followed.entries.findLastIndex((entry) => !tilesLaidBy(entry).every(isNew));
  const unseen = followed.entries
    .slice(0, lastShared + 1)
    .flatMap(tilesLaidBy)
    .filter(isNew);
  const gap: RecordEntry[] =
    unseen.length > 0
      ? [{ kind: 'gap', tiles: inReadingOrder(unseen), scores: followed.entries[lastShared].scores }]
      : [];
  // Both may hold the passes and swaps after the file's last play.
  const scorelessCount = imported.entries.length - 1 - imported.entries.findLastIndex(laysTiles);
  const later = followed.entries
    .slice(lastShared + 1)
    .filter((entry, index) => index >= scorelessCount || laysTiles(entry));
  const { lastRacks, ...lasting } = imported;
  const added = [...gap, ...later];
  return {
    ...lasting,
    ...(added.length === 0 && lastRacks && { lastRacks }),
    ...followed,
    premiums: imported.premiums,
    entries: [...imported.entries, ...added],
  };
}
