import { type Square, sameSquare, step, tilesOn } from '@/game/board';
import type { Reading } from '@/game/reading';
import { BLANK, rackTiles, tileOf, tileSetFor } from '@/game/rules';
import type { ScoredPlay } from '@/game/scorer';

/** Whether a misread of an unsure square or rack tile could change this play's words or score. */
export function dependsOnDoubt(
  { words }: ScoredPlay,
  { unsure, unsureRack, rack }: Pick<Reading, 'unsure' | 'unsureRack' | 'rack'>,
): boolean {
  const placed = words[0].tiles.filter(({ isNew }) => isNew);
  const crossing = words[0].direction === 'across' ? 'down' : 'across';
  const squares: Square[] = [
    ...words.flatMap(({ tiles, direction }) => [
      step(tiles[0], direction, -1),
      ...tiles,
      step(tiles[tiles.length - 1], direction, 1),
    ]),
    ...placed.flatMap((tile) => [step(tile, crossing, -1), step(tile, crossing, 1)]),
  ];
  return (
    unsure.some((doubted) => squares.some((square) => sameSquare(square, doubted))) ||
    unsureRack.some((index) => placed.some(({ letter }) => tileOf(letter) === rack?.[index]))
  );
}

/** The doubt ends when the player confirms the centre square. */
export const isEmptinessInDoubt = ({ mayHideTiles, unsure }: Reading): boolean =>
  mayHideTiles === true && unsure.length > 0;

/** The doubt ends once every blank is known, as when the player has marked them. */
export function mayHideBlank({ blanksUnknown, board, rack }: Reading): boolean {
  const known = [...rackTiles(tilesOn(board)), ...(rack ?? '')].filter((tile) => tile === BLANK);
  return blanksUnknown === true && known.length < tileSetFor(board.length)[BLANK];
}
