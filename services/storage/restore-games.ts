import { letterAt, type Square, sameSquare, tilesOn } from '@/game/board';
import type { RestoreReport } from '@/protocol/backup';
import { MAX_POSITIONS, type RememberedGame, type SeenPosition } from '@/protocol/remembered-game';
import { hashOf } from '@/utils/hash';
import { isSame } from '@/utils/same';
import { gameKey, itemsOfGames, openGame, withGamesLocked } from './game-items';
import { mergeGames } from './merge-games';
import type { StorageArea } from './stored-item';

/** Open games get their turn to write between two batches. */
const GAMES_AT_ONCE = 100;
/** Copies of one game differ by later turns, and by corrections to at most this share of the tiles. */
const MOST_CORRECTED = 0.2;

type Counts = Record<keyof RestoreReport['games'], number>;

/** The later copy, with the positions that only the earlier one saw, wherever they lie between two of its own. */
function withEarlierPositions(later: RememberedGame, earlier: RememberedGame): RememberedGame {
  const squaresOf = (positions: readonly SeenPosition[]): number[] => positions.flatMap(({ added }) => added);
  let { positions } = later;
  for (const [index, position] of earlier.positions.entries()) {
    const filled = squaresOf(earlier.positions.slice(0, index + 1));
    const at = positions.findIndex(({ added }) => !added.every((square) => filled.includes(square)));
    if (at < 0 || position.isFlawed || positions.length >= MAX_POSITIONS) continue;
    const [before, next] = [squaresOf(positions.slice(0, at)), positions[at]];
    const added = filled.filter((square) => !before.includes(square));
    // With the same rack, it is the same position before a correction.
    const liesBetween = added.every((square) => next.added.includes(square)) && position.rack !== next.rack;
    if (!liesBetween || (added.length === 0 && at > 0)) continue;
    const rest = { ...next, added: next.added.filter((square) => !added.includes(square)) };
    positions = positions.toSpliced(at, 1, { ...position, added }, rest);
  }
  return { ...later, positions };
}

const isInDoubt = ({ board, unsure, corrections }: RememberedGame, square: Square): boolean =>
  unsure.includes(square.row * board.length + square.col) || corrections.squares.some((one) => sameSquare(one, square));

/**
 * The game that is stored here, with what the copy adds. Null where it is another game, which only began alike.
 * A copy that has come no further adds no correction, since that may have been undone here.
 */
function withCopy(here: RememberedGame, copy: RememberedGame): RememberedGame | null {
  if (here.board.length !== copy.board.length) return null;
  const isLater =
    (tilesOn(copy.board).length - tilesOn(here.board).length || copy.positions.length - here.positions.length) > 0;
  const [earlier, later] = isLater ? [here, copy] : [copy, here];
  const tiles = tilesOn(earlier.board);
  const lost = tiles.filter((tile) => letterAt(later.board, tile).toUpperCase() !== tile.letter.toUpperCase());
  if (lost.length > MOST_CORRECTED * tiles.length) return null;
  if (isLater && lost.some((tile) => !isInDoubt(here, tile) && !isInDoubt(copy, tile))) return null;
  const other = isLater ? here : { ...copy, corrections: here.corrections };
  const merged = mergeGames(withEarlierPositions(later, earlier), other);
  return { ...merged, name: here.name ?? copy.name };
}

async function restoreBatch(area: StorageArea, batch: readonly RememberedGame[], counts: Counts): Promise<void> {
  const items = await area.get(batch.map(({ id }) => gameKey(id)));
  const [written, displaced]: RememberedGame[][] = [[], []];
  for (const copy of batch) {
    const here = openGame(copy.id, items);
    const game = items[gameKey(copy.id)] === undefined ? copy : here && withCopy(here, copy);
    if (!game) {
      // The other id follows from the first, so that a second restore finds the game there.
      displaced.push({ ...copy, id: hashOf(copy.id) });
    } else if (here && isSame({ ...game, revision: here.revision }, here)) {
      counts.unchanged++;
    } else {
      written.push(game);
      counts[here ? 'updated' : 'added']++;
    }
  }
  if (written.length > 0) await area.set(itemsOfGames(written));
  if (displaced.length > 0) await restoreBatch(area, displaced, counts);
}

/** Joins games from a backup, or that were forgotten, to the stored ones. None is removed or overwritten. */
export async function restoreGames(area: StorageArea, games: readonly RememberedGame[]): Promise<Counts> {
  const counts = { added: 0, updated: 0, unchanged: 0 };
  for (let start = 0; start < games.length; start += GAMES_AT_ONCE) {
    await withGamesLocked(area, () => restoreBatch(area, games.slice(start, start + GAMES_AT_ONCE), counts));
  }
  return counts;
}
