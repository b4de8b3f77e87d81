import { emptyBoard, type PlacedTile, type Square, sameSquare, withTiles } from '@/game/board';
import { type Reading, UNKNOWN_PREMIUM } from '@/game/reading';
import { RACK_SIZE } from '@/game/rules';
import type { Rect } from '@/utils/rect';
import { range } from '@/utils/statistics';
import { colourDistance, medianColour } from './colour';
import { GUESSED, SURE } from './confidence';
import { classifyClosely, type Look } from './model/classify';
import { findRack } from './rack/find-rack';
import { readRackLetters } from './rack/rack-letters';
import type { Scene } from './scene';
import { settleBlanks } from './squares/blanks';
import { type SettledTile, settleLetters } from './squares/letters';
import { countMissing, findPending, type LaidTile, OTHER_STYLE } from './squares/pending';
import { readSurfaces } from './squares/surfaces';
import { letterChances, sightValues } from './squares/values';

type IsWord = (capitals: string) => boolean;

/** A square that the network is less sure of gets a closer look. */
const BEYOND_DOUBT = 0.98;
/** In squares of fewer pixels, tile values may be there and not show. */
const LEAST_PITCH_FOR_VALUES = 22;

function withCloserLooks(scene: Scene, looks: readonly Look[]): Look[] {
  const doubtful = looks.filter(({ kinds }) => Math.max(...kinds) < BEYOND_DOUBT);
  const closer = classifyClosely(
    scene.pyramid,
    doubtful.map(({ box }) => box),
  );
  return looks.map((look) => closer[doubtful.indexOf(look)] ?? look);
}

function readTiles(scene: Scene, size: number, laid: readonly LaidTile[], rack: string, isWord: IsWord): SettledTile[] {
  const readStatuses = sightValues(
    scene,
    laid.map(({ look }) => look),
  );
  const seen = laid.map(({ row, col, look }, index) => ({
    row,
    col,
    chances: letterChances(look, readStatuses[index]),
    mayBeBlank: readStatuses[index].shown < SURE,
  }));
  const areValuesLegible = laid.every(({ look }) => look.box.width >= LEAST_PITCH_FOR_VALUES);
  return settleBlanks(size, settleLetters(emptyBoard(size), seen, rack, isWord), readStatuses, rack, areValuesLegible);
}

/** Turns the looks of a whole board's squares, row by row, into a reading. */
export function readBoard(
  scene: Scene,
  size: number,
  firstLooks: readonly Look[],
  isWord: IsWord,
): { reading: Reading; boardRect: Rect } {
  const { x, y, width: pitch, height } = firstLooks[0].box;
  const boardRect = { x, y, width: size * pitch, height: size * height };
  const squares = range(size * size).map((index): Square => ({ row: Math.floor(index / size), col: index % size }));
  const looks = withCloserLooks(scene, firstLooks);
  const surfaces = readSurfaces(size, looks);
  const found = squares.flatMap((square, index) =>
    surfaces[index].hasTile ? [{ ...square, look: looks[index], isOnPremium: surfaces[index].premium !== '.' }] : [],
  );

  const tileFace = found.length > 0 ? medianColour(found.map(({ look }) => look.face)) : undefined;
  const rackLooks = findRack(scene, { rect: boardRect, pitch, tileFace });
  const rackTiles = readRackLetters(scene, rackLooks);
  const rack = rackTiles.map(({ tile }) => tile).join('');

  // One letter is no play. Beside a full rack, it is the logo on the centre square.
  const isLogo = found.length === 1 && surfaces[looks.length >> 1].hasTile && rack.length === RACK_SIZE;
  const laid = isLogo ? [] : found;
  const tiles = readTiles(scene, size, laid, rack, isWord);
  const unsubmitted = findPending(scene.pyramid, size, laid, rackLooks);
  const isPending = (square: Square): boolean => unsubmitted.some((tile) => sameSquare(tile, square));
  // Either a tile of the rack was missed, or some on the board are not submitted.
  const missing = countMissing(size, laid.length, rack.length);
  const isRackShort = missing > unsubmitted.length;
  // Seams alone can mislead. The rack's count confirms them, or where no rack is in view, a colour of their own.
  const hasOwnColour = unsubmitted.every(({ look }) => tileFace && colourDistance(look.face, tileFace) > OTHER_STYLE);
  const isPendingGuessed = rack === '' ? !hasOwnColour : missing < unsubmitted.length;

  const premiums = surfaces.map(({ hasTile, premium }, index) =>
    hasTile && premium === UNKNOWN_PREMIUM && !isPending(squares[index]) ? '.' : premium,
  );
  const confidence = surfaces.map((surface, index) => {
    const tile = tiles.find((other) => sameSquare(other, squares[index]));
    if (premiums[index] === UNKNOWN_PREMIUM) return 0;
    return isPendingGuessed && isPending(squares[index])
      ? GUESSED
      : Math.min(surface.confidence, tile?.confidence ?? 1);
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
