import { emptyBoard, type PlacedTile, type Square, sameSquare, withoutTiles, withTiles } from '@/game/board';
import type { Reading } from '@/game/reading';
import { EMPTY, RACK_SIZE, UNKNOWN_PREMIUM } from '@/game/rules';
import { withVerdict } from '@/game/which-game';
import type { Rect } from '@/utils/rect';
import { range } from '@/utils/statistics';
import { GUESSED, SURE } from './confidence';
import type { IsWord } from './is-word';
import type { MaskedPicture } from './masked-picture';
import { classifyClosely, type Prediction } from './model/classify';
import { findRack, rackAreaOf } from './rack/find-rack';
import { readTiles } from './read-tiles';
import { withEmblemRemoved } from './squares/emblems';
import { countMissing, findPending } from './squares/pending';
import { areNeededForWords, couldBeNextPlay, hasColourOfPending } from './squares/pending-doubt';
import { gameOfPicture } from './squares/printed-values';
import { readSquares } from './squares/read-squares';

/** A square that the network is less sure of than this is classified again in several framings. */
const BEYOND_DOUBT = 0.98;

function withCloserPredictions(picture: MaskedPicture, predictions: readonly Prediction[]): Prediction[] {
  const doubtful = predictions.filter(({ kinds }) => Math.max(...kinds) < BEYOND_DOUBT);
  const boxes = doubtful.map(({ box }) => box);
  const closer = classifyClosely(picture, boxes);
  return predictions.map((prediction) =>
    withEmblemRemoved(picture.pyramid, closer[doubtful.indexOf(prediction)] ?? prediction),
  );
}

/**
 * Turns the predictions for a whole board's squares, row by row, into a reading. `isRackEmpty` says that all of the
 * rack is known to lie on the board.
 */
export function readBoard(
  picture: MaskedPicture,
  size: number,
  firstPredictions: readonly Prediction[],
  isWord: IsWord,
  isRackEmpty = false,
): { reading: Reading; boardRect: Rect; rackArea: Rect } {
  const { x, y, width: pitch, height } = firstPredictions[0].box;
  const boardRect = { x, y, width: size * pitch, height: size * height };
  const squares = range(size * size).map((index): Square => ({ row: Math.floor(index / size), col: index % size }));
  const predictions = withCloserPredictions(picture, firstPredictions);
  const squareReadings = readSquares(size, predictions);
  const found = squares.flatMap((square, index) =>
    squareReadings[index].hasTile
      ? [{ ...square, prediction: predictions[index], isOnPremium: squareReadings[index].premium !== EMPTY }]
      : [],
  );

  const onBoard = found.map(({ prediction }) => prediction);
  const { tiles: held, isDoubtful } = findRack(picture, { rect: boardRect, tiles: onBoard }, isWord);

  // One letter is no play. Beside a full rack, it is the logo on the centre square.
  const isLogo = found.length === 1 && squareReadings[predictions.length >> 1].hasTile && held.length === RACK_SIZE;
  const laid = isLogo ? [] : found;
  const inRows = (symbols: readonly string[]): string[] =>
    range(size).map((row) => symbols.slice(row * size, (row + 1) * size).join(''));
  const inView = inRows(squareReadings.map(({ hasTile, premium }) => (!hasTile && premium) || UNKNOWN_PREMIUM));
  const read = readTiles(picture, boardRect, inView, laid, held, isWord);
  const { tiles, rack, isRackTileSure, printed, rules, blanksUnknown } = read;
  const missing = isRackEmpty ? RACK_SIZE : countMissing(rules, size, laid.length, rack.length);
  const shown = withTiles(emptyBoard(size), tiles);
  const suspects = findPending(picture.pyramid, size, laid, held, missing);
  const unsubmitted = areNeededForWords(shown, suspects, isWord) ? [] : suspects;
  const isPending = (square: Square): boolean => unsubmitted.some((tile) => sameSquare(tile, square));
  const isPendingGuessed =
    (rack !== '' && missing < unsubmitted.length) ||
    !couldBeNextPlay(shown, unsubmitted, isWord) ||
    !(isRackEmpty || hasColourOfPending(unsubmitted, laid, held));
  // A rack that is short has lost a tile in the reading, unless tiles on the board surely account for it.
  const isRackInDoubt = isDoubtful || missing > (isPendingGuessed ? 0 : unsubmitted.length) || rack.length > RACK_SIZE;

  // A premium under a played tile counts no more, so there an unknown one puts nothing in doubt.
  const premiums = squareReadings.map(
    ({ hasTile, premium }, index) => premium ?? (hasTile && !isPending(squares[index]) ? EMPTY : undefined),
  );
  const confidence = squareReadings.map((squareReading, index) => {
    const tile = tiles.find((other) => sameSquare(other, squares[index]));
    if (premiums[index] === undefined) return 0;
    return isPendingGuessed && isPending(squares[index])
      ? GUESSED
      : Math.min(squareReading.confidence, tile?.confidence ?? 1);
  });
  const reading: Reading = {
    board: withoutTiles(shown, unsubmitted),
    premiums: inRows(premiums.map((premium) => premium ?? UNKNOWN_PREMIUM)),
    rack: isRackEmpty ? '' : rack || null,
    pending: tiles.filter(isPending).map(({ row, col, letter }): PlacedTile => ({ row, col, letter })),
    unsure: squares.filter((_, index) => confidence[index] < SURE),
    unsureRack: range(rack.length).filter((index) => isRackInDoubt || !isRackTileSure[index]),
    ...(blanksUnknown && { blanksUnknown }),
  };
  // Misread tiles would pass for another game's set.
  const isRackClear = !isDoubtful && isRackTileSure.every(Boolean);
  const verdict = gameOfPicture({ ...reading, rack: isRackClear ? reading.rack : null }, printed);
  return { reading: withVerdict(reading, verdict), boardRect, rackArea: rackAreaOf(held, boardRect) };
}
