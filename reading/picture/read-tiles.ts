// Reads the letters of the board's tiles and of the rack together, since their values and their copies bear on both.

import { emptyBoard } from '@/game/board';
import { hasOtherValues, type PrintedValue } from '@/game/other-game';
import { SURE } from './confidence';
import type { MaskedPicture } from './masked-picture';
import type { Prediction } from './model/classify';
import { readRackLetter } from './rack/rack-letters';
import { mayHideBlanks, settleBlanks } from './squares/blanks';
import { withFaintValuesHidden } from './squares/faint-values';
import { type SettledTile, settleLetters } from './squares/letters';
import type { LaidTile } from './squares/pending';
import { clearValues, withoutMisreadings } from './squares/printed-values';
import { withSmallLettersMagnified } from './squares/small-letters';
import { letterChances, readValueCorners, shapeChances } from './squares/values';

export interface TileReadings {
  readonly tiles: readonly SettledTile[];
  readonly rack: string;
  readonly isRackTileSure: readonly boolean[];
  readonly printed: readonly PrintedValue[];
  readonly blanksUnknown: boolean;
}

/** In squares of fewer pixels, tile values may be there and not show. */
const LEAST_PITCH_FOR_VALUES = 22;

export function readTiles(
  picture: MaskedPicture,
  size: number,
  laid: readonly LaidTile[],
  inRack: readonly Prediction[],
  isWord: (capitals: string) => boolean,
): TileReadings {
  const squares = laid.map(({ prediction }) => prediction);
  const [onBoard, held] = [squares, inRack].map((tiles) => withSmallLettersMagnified(picture.pyramid, tiles));
  const [corners, rackCorners] = [onBoard, held].map((tiles) => readValueCorners(picture, tiles));
  const printed = withoutMisreadings([...clearValues(onBoard, corners), ...clearValues(held, rackCorners)]);
  // Another game's values would argue for the wrong letters.
  const chancesOf = hasOtherValues(printed) ? shapeChances : letterChances;

  const rackTiles = held.map((tile, index) =>
    readRackLetter(picture.pyramid, tile, chancesOf(tile, rackCorners[index])),
  );
  const rack = rackTiles.map(({ tile }) => tile).join('');
  const seen = laid.map(({ row, col }, index) => ({
    row,
    col,
    chances: chancesOf(onBoard[index], corners[index]),
    mayBeBlank: corners[index].shown < SURE,
  }));
  const letters = settleLetters(emptyBoard(size), seen, rack, isWord);
  const areValuesLegible = squares.every(({ box }) => box.width >= LEAST_PITCH_FOR_VALUES);
  const trusted = areValuesLegible ? corners : withFaintValuesHidden(onBoard, letters, corners);
  const tiles = settleBlanks(size, letters, trusted, rack, areValuesLegible);
  return {
    tiles,
    rack,
    isRackTileSure: rackTiles.map(({ sure }) => sure),
    printed,
    blanksUnknown: mayHideBlanks(size, tiles, trusted, rack),
  };
}
