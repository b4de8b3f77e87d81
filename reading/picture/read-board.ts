import { emptyBoard, type Square, withTiles } from '../../game/board';
import { type Reading, type Rect, UNKNOWN_PREMIUM } from '../../game/reading';
import { medianColour } from './colour';
import { shareInside } from './geometry';
import { classifyClosely, type Look, letterChance } from './model/classify';
import { findRack } from './rack/find-rack';
import { readTileFace } from './rack/rack-tile';
import { boundsOf, type Scene } from './scene';
import { settleBlanks } from './squares/blanks';
import { settleLetters } from './squares/letters';
import { readSurfaces } from './squares/surfaces';
import { findValueCorner, letterChances, sightValue, type ValueSighting } from './squares/values';
import { range } from './statistics';

/** A square with less confidence is marked unsure. */
const SURE = 0.9;
/** A square that the network is less sure of gets a closer look. */
const BEYOND_DOUBT = 0.98;
/** In squares of fewer pixels, tile values may be there and not show. */
const LEAST_PITCH_FOR_VALUES = 20;

function withCloserLooks(scene: Scene, looks: readonly Look[]): Look[] {
  const isDoubtful = (look: Look): boolean =>
    Math.max(...look.kinds) < BEYOND_DOUBT || (letterChance(look) > 0.5 && Math.max(...look.places) < BEYOND_DOUBT);
  const doubtful = looks.filter(isDoubtful);
  const closer = classifyClosely(
    scene.pyramid,
    doubtful.map(({ box }) => box),
  );
  return looks.map((look) => closer[doubtful.indexOf(look)] ?? look);
}

/** A value that the picture's edge may have cut off is hidden, not absent. */
function sightValueIn(scene: Scene, look: Look, corner: number): ValueSighting {
  const sighting = sightValue(look, corner);
  const { x, y, width, height } = look.box;
  const [across, down] = [corner & 1 ? 0.7 : 0.05, corner & 2 ? 0.7 : 0.05];
  const place = { x: x + across * width, y: y + down * height, width: width / 4, height: height / 4 };
  if (shareInside(place, boundsOf(scene)) > 0.8) return sighting;
  return { shown: sighting.shown, absent: 0, hidden: 1 - sighting.shown };
}

/** Turns the looks of a whole board's squares, row by row, into a reading. */
export function readBoard(
  scene: Scene,
  size: number,
  firstLooks: readonly Look[],
  isWord: (capitals: string) => boolean,
): { reading: Reading; boardRect: Rect } {
  const { x, y, width: pitch, height } = firstLooks[0].box;
  const boardRect = { x, y, width: size * pitch, height: size * height };
  const squareAt = (index: number): Square => ({ row: Math.floor(index / size), col: index % size });
  const looks = withCloserLooks(scene, firstLooks);
  const surfaces = readSurfaces(size, looks);
  const filled = range(looks.length).filter((index) => surfaces[index].hasTile);
  const tileLooks = filled.map((index) => looks[index]);

  const tileFace = filled.length > 0 ? medianColour(tileLooks.map(({ face }) => face)) : undefined;
  const rackTiles = findRack(scene, { rect: boardRect, pitch, tileFace }).map(readTileFace);
  const rack = rackTiles.map(({ tile }) => tile).join('');

  const corner = findValueCorner(tileLooks);
  const sightings = tileLooks.map((look) => sightValueIn(scene, look, corner));
  const seen = filled.map((index, at) => ({
    ...squareAt(index),
    chances: letterChances(looks[index], corner),
    mayBeBlank: sightings[at].shown < SURE,
  }));
  const letters = settleLetters(emptyBoard(size), seen, rack, isWord);
  const tiles = settleBlanks(size, letters, sightings, rack, pitch >= LEAST_PITCH_FOR_VALUES);

  const confidence = surfaces.map((surface, index) =>
    Math.min(surface.confidence, tiles[filled.indexOf(index)]?.confidence ?? 1),
  );
  const premiums = surfaces.map(({ hasTile, premium }) => (hasTile && premium === UNKNOWN_PREMIUM ? '.' : premium));
  const reading: Reading = {
    board: withTiles(emptyBoard(size), tiles),
    premiums: range(size).map((row) => premiums.slice(row * size, (row + 1) * size).join('')),
    rack: rack || null,
    pending: [],
    confidence,
    unsure: range(looks.length)
      .filter((index) => confidence[index] < SURE)
      .map(squareAt),
    unsureRack: range(rack.length).filter((index) => !rackTiles[index].sure),
  };
  return { reading, boardRect };
}
