import { emptyBoard, type PlacedTile, type Square, sameSquare, withTiles } from '@/game/board';
import { type Reading, UNKNOWN_PREMIUM } from '@/game/reading';
import { RACK_SIZE } from '@/game/rules';
import type { Rect } from '@/utils/rect';
import { range } from '@/utils/statistics';
import { colourDistance, medianColour } from './colour';
import { GUESSED, SURE } from './confidence';
import type { MaskedPicture } from './masked-picture';
import { classifyClosely, type Prediction } from './model/classify';
import { findRack } from './rack/find-rack';
import { readRackLetters } from './rack/rack-letters';
import { settleBlanks } from './squares/blanks';
import { type SettledTile, settleLetters } from './squares/letters';
import { countMissing, findPending, type LaidTile, OTHER_STYLE } from './squares/pending';
import { readSquares } from './squares/read-squares';
import { letterChances, readValueCorners } from './squares/values';

type IsWord = (capitals: string) => boolean;

/** A square that the network is less sure of than this is classified again in several framings. */
const BEYOND_DOUBT = 0.98;
/** In squares of fewer pixels, tile values may be there and not show. */
const LEAST_PITCH_FOR_VALUES = 22;

function withCloserPredictions(picture: MaskedPicture, predictions: readonly Prediction[]): Prediction[] {
  const doubtful = predictions.filter(({ kinds }) => Math.max(...kinds) < BEYOND_DOUBT);
  const closer = classifyClosely(
    picture.pyramid,
    doubtful.map(({ box }) => box),
  );
  return predictions.map((prediction) => closer[doubtful.indexOf(prediction)] ?? prediction);
}

function readTiles(
  picture: MaskedPicture,
  size: number,
  laid: readonly LaidTile[],
  rack: string,
  isWord: IsWord,
): SettledTile[] {
  const corners = readValueCorners(
    picture,
    laid.map(({ prediction }) => prediction),
  );
  const seen = laid.map(({ row, col, prediction }, index) => ({
    row,
    col,
    chances: letterChances(prediction, corners[index]),
    mayBeBlank: corners[index].shown < SURE,
  }));
  const areValuesLegible = laid.every(({ prediction }) => prediction.box.width >= LEAST_PITCH_FOR_VALUES);
  return settleBlanks(size, settleLetters(emptyBoard(size), seen, rack, isWord), corners, rack, areValuesLegible);
}

/** Turns the predictions for a whole board's squares, row by row, into a reading. */
export function readBoard(
  picture: MaskedPicture,
  size: number,
  firstPredictions: readonly Prediction[],
  isWord: IsWord,
): { reading: Reading; boardRect: Rect } {
  const { x, y, width: pitch, height } = firstPredictions[0].box;
  const boardRect = { x, y, width: size * pitch, height: size * height };
  const squares = range(size * size).map((index): Square => ({ row: Math.floor(index / size), col: index % size }));
  const predictions = withCloserPredictions(picture, firstPredictions);
  const squareReadings = readSquares(size, predictions);
  const found = squares.flatMap((square, index) =>
    squareReadings[index].hasTile
      ? [{ ...square, prediction: predictions[index], isOnPremium: squareReadings[index].premium !== '.' }]
      : [],
  );

  const tileFace = found.length > 0 ? medianColour(found.map(({ prediction }) => prediction.face)) : undefined;
  const rackPredictions = findRack(picture, { rect: boardRect, pitch, tileFace });
  const rackTiles = readRackLetters(picture, rackPredictions);
  const rack = rackTiles.map(({ tile }) => tile).join('');

  // One letter is no play. Beside a full rack, it is the logo on the centre square.
  const isLogo = found.length === 1 && squareReadings[predictions.length >> 1].hasTile && rack.length === RACK_SIZE;
  const laid = isLogo ? [] : found;
  const tiles = readTiles(picture, size, laid, rack, isWord);
  const unsubmitted = findPending(picture.pyramid, size, laid, rackPredictions);
  const isPending = (square: Square): boolean => unsubmitted.some((tile) => sameSquare(tile, square));
  // Either a tile of the rack was missed, or some on the board are not submitted.
  const missing = countMissing(size, laid.length, rack.length);
  const isRackShort = missing > unsubmitted.length;
  // Seams alone can mislead. The rack's count confirms them, or where no rack is in view, a colour of their own.
  const hasOwnColour = unsubmitted.every(
    ({ prediction }) => tileFace && colourDistance(prediction.face, tileFace) > OTHER_STYLE,
  );
  const isPendingGuessed = rack === '' ? !hasOwnColour : missing < unsubmitted.length;

  const premiums = squareReadings.map(({ hasTile, premium }, index) =>
    hasTile && premium === UNKNOWN_PREMIUM && !isPending(squares[index]) ? '.' : premium,
  );
  const confidence = squareReadings.map((squareReading, index) => {
    const tile = tiles.find((other) => sameSquare(other, squares[index]));
    if (premiums[index] === UNKNOWN_PREMIUM) return 0;
    return isPendingGuessed && isPending(squares[index])
      ? GUESSED
      : Math.min(squareReading.confidence, tile?.confidence ?? 1);
  });
  const reading: Reading = {
    board: withTiles(
      emptyBoard(size),
      tiles.filter((tile) => !isPending(tile)),
    ),
    premiums: range(size).map((row) => premiums.slice(row * size, (row + 1) * size).join('')),
    rack: rack || null,
    pending: tiles.filter(isPending).map(({ row, col, letter }): PlacedTile => ({ row, col, letter })),
    unsure: squares.filter((_, index) => confidence[index] < SURE),
    unsureRack: range(rack.length).filter((index) => isRackShort || !rackTiles[index].sure),
  };
  return { reading, boardRect };
}
