// Finds the tiles that the player has laid and not submitted. The last move stands out in much the same ways, and to
// take it off the board would spoil every hint.

import { emptyBoard, type Square, withTiles } from '@/game/board';
import { isConnected } from '@/game/connection';
import { RACK_SIZE, type Rules } from '@/game/rules';
import { countUnseen } from '@/game/unseen';
import { centreOf } from '@/utils/rect';
import { bestOf, mean, median } from '@/utils/statistics';
import { type Colour, colourDistance, medianColour } from '../colour';
import { hasLightInk, isLetter, type Prediction } from '../model/classify';
import { depthFor, type Pyramid } from '../pyramid';

export interface LaidTile extends Square {
  readonly prediction: Prediction;
  readonly isOnPremium: boolean;
}

/** Seams weaker than the first join two tiles into a bar. Those stronger than the second outline a tile. */
const [JOINED, OUTLINED] = [26, 45];
/** Seams stand apart from the rest if they are this many times as strong. */
const APART = 1.6;
/** Tiles further apart than this in colour were drawn in different styles. */
export const OTHER_STYLE = 28;

const touches = (a: Square, b: Square): boolean => Math.abs(a.row - b.row) + Math.abs(a.col - b.col) === 1;
const without = (tiles: readonly LaidTile[], group: readonly LaidTile[]): LaidTile[] =>
  tiles.filter((tile) => !group.includes(tile));
const haveLightInk = (tiles: readonly Prediction[]): boolean => mean(tiles.map(hasLightInk).map(Number)) > 0.5;

/** How many tiles the rack lacks for certain: it is full for as long as the bag has tiles. */
export function countMissing(rules: Rules, size: number, onBoard: number, inRack: number): number {
  const unseen = countUnseen(rules, size, onBoard, inRack);
  return inRack > 0 && unseen > RACK_SIZE ? RACK_SIZE - inRack : 0;
}

/** Whether these tiles could be all that has been played: none, or a connected word or more through the centre. */
function couldBePlayed(size: number, tiles: readonly LaidTile[]): boolean {
  const anyLetters = tiles.map(({ row, col }) => ({ row, col, letter: 'A' }));
  return tiles.length !== 1 && isConnected(withTiles(emptyBoard(size), anyLetters));
}

/** A laid tile keeps the rack's ink, and light letters among dark ones are the last move. */
function hasInkOfLastMove(
  group: readonly LaidTile[],
  tiles: readonly LaidTile[],
  rack: readonly Prediction[],
): boolean {
  const isLight = group.map(({ prediction }) => hasLightInk(prediction));
  const letters = rack.filter(isLetter);
  if (letters.length > 0 && isLight.includes(!haveLightInk(letters))) return true;
  const rest = without(tiles, group).map(({ prediction }) => prediction);
  return isLight.includes(true) && rest.length > 0 && !haveLightInk(rest);
}

/** A seam is crossed at these places along it, and for this distance to each side. Both are in squares. */
const CROSSINGS = [-0.32, -0.16, 0, 0.16, 0.32];
const REACH = 0.1;
const STEPS = 9;

/** How strong a line parts two neighbouring tiles, as a distance in colour. It is near 0 where they merge. */
function seamBetween(pyramid: Pyramid, a: Prediction, b: Prediction, usualFace: Colour): number {
  const [from, to] = [centreOf(a.box), centreOf(b.box)];
  const [across, down] = [to.x - from.x, to.y - from.y];
  const depth = depthFor(a.box.width, 32);
  // A badge or a tall letter can lie over much of a seam, but only an outline runs all along it.
  let weakest = Number.POSITIVE_INFINITY;
  for (const along of CROSSINGS) {
    let strength = 0;
    for (let step = 0; step < STEPS && strength < weakest; step++) {
      const share = 0.5 + REACH * ((2 * step) / (STEPS - 1) - 1);
      const x = from.x + share * across + along * down;
      const y = from.y + share * down + along * across;
      const colour = pyramid.colourAt(depth, x, y);
      // A premium that shows through tints a tile's face, but leaves its rim in the usual colour.
      const distance = Math.min(
        colourDistance(colour, a.face),
        colourDistance(colour, b.face),
        colourDistance(colour, usualFace),
      );
      strength = Math.max(strength, distance);
    }
    weakest = Math.min(weakest, strength);
  }
  return weakest;
}

/** For each tile, how strong a line parts it from the neighbour that it is most joined to. */
function weakestSeamsOf(pyramid: Pyramid, tiles: readonly LaidTile[]): number[] {
  const usualFace = medianColour(tiles.map(({ prediction }) => prediction.face));
  return tiles.map((tile) =>
    Math.min(
      ...tiles
        .filter((other) => touches(tile, other))
        .map(({ prediction }) => seamBetween(pyramid, tile.prediction, prediction, usualFace)),
    ),
  );
}

/**
 * Finds the tiles that merge with no neighbour, in a theme where played tiles merge into bars. A small picture blurs
 * outlines, so where `missing` says how many to look for, it is enough that so many stand well apart from the rest.
 */
function findUnmerged(tiles: readonly LaidTile[], seams: readonly number[], missing: number): LaidTile[] {
  const doTilesMerge = median(seams.filter((seam) => seam <= OUTLINED)) < JOINED;
  if (!doTilesMerge) return [];
  const [weakestApart, strongestJoined] = [...seams].sort((a, b) => b - a).slice(missing - 1);
  const standApart = missing > 0 && weakestApart > Math.max(JOINED, APART * strongestJoined);
  return tiles.filter((_, index) => seams[index] > (standApart ? strongestJoined : OUTLINED));
}

/** Finds `count` tiles in a style that no other tile has. The last move may have one too, so the rack's style wins. */
function findOtherStyled(
  size: number,
  tiles: readonly LaidTile[],
  count: number,
  rack: readonly Prediction[],
): LaidTile[] {
  const difference = (a: Prediction, b: Prediction): number => colourDistance(a.face, b.face);
  const mayBeTinted = ({ isOnPremium, prediction }: LaidTile): boolean =>
    isOnPremium && rack.every((held) => difference(prediction, held) > OTHER_STYLE);
  // Tiles over premiums share a tint by themselves, so that is no sign.
  const groups = tiles
    .map(({ prediction }) => tiles.filter((other) => difference(prediction, other.prediction) < OTHER_STYLE))
    .filter((group) => group.length === count && !group.every(mayBeTinted))
    .filter((group) => couldBePlayed(size, without(tiles, group)) && !hasInkOfLastMove(group, tiles, rack));
  const likeness = ([{ prediction }]: LaidTile[]): number =>
    -Math.min(...rack.map((held) => difference(prediction, held)));
  return bestOf(groups, likeness) ?? [];
}

/** The tiles that the player has laid and not submitted, where that can be told. `missing` of them are certain. */
export function findPending(
  pyramid: Pyramid,
  size: number,
  tiles: readonly LaidTile[],
  rack: readonly Prediction[],
  missing: number,
): readonly LaidTile[] {
  const room = RACK_SIZE - rack.length;
  if (room <= 0) return [];
  if (tiles.length === 1) return tiles;
  if (tiles.length === missing) return hasInkOfLastMove(tiles, tiles, rack) ? [] : tiles;

  const unmerged = findUnmerged(tiles, weakestSeamsOf(pyramid, tiles), missing);
  const hasRightCount = missing > 0 ? unmerged.length === missing : unmerged.length <= room;
  if (hasRightCount && couldBePlayed(size, without(tiles, unmerged)) && !hasInkOfLastMove(unmerged, tiles, rack))
    return unmerged;
  return missing > 0 ? findOtherStyled(size, tiles, missing, rack) : [];
}
