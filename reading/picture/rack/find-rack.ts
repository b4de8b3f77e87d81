// Finds the rack in a picture whose board is known. Shapes near the board are classified and gathered into groups of
// one size and colour. The group that is most like the player's rack gives the spacing of the slots, which are read.

import { USUAL_BLANKS } from '@/game/rule-sets/looks';
import { RACK_SIZE } from '@/game/rules';
import { unitOf } from '@/reading/numbers/text-line';
import { grown, type Rect, unionOf } from '@/utils/rect';
import { medianColour } from '../colour';
import type { IsWord } from '../is-word';
import type { MaskedPicture } from '../masked-picture';
import type { Prediction } from '../model/classify';
import {
  type Candidate,
  findCandidates,
  hasFace,
  isAmong,
  isBare,
  isTall,
  type KnownBoard,
  SEARCH_REACH,
} from './candidates';
import { chooseGroup } from './choose-group';
import { findGroups } from './groups';
import { fillSlots, withSecondRow } from './slots';
import { readTallTiles } from './tall-tiles';

export interface FoundRack {
  /** These run from left to right or from the top down. There are none where no rack is seen. */
  readonly tiles: readonly Prediction[];
  /** The tiles may not be the player's. */
  readonly isDoubtful: boolean;
}

/** A slot that gave no shape may hold a panel or text beside the rack, unless it has a letter on the rack's colour. */
function hasStray(slots: readonly Candidate[], candidates: readonly Candidate[]): boolean {
  const face = medianColour(slots.map(({ prediction }) => prediction.face));
  return slots.some(
    ({ shape, prediction }) => !isAmong(shape, candidates) && (isBare(prediction) || !hasFace(prediction, face)),
  );
}

export function findRack(picture: MaskedPicture, board: KnownBoard, isWord: IsWord): FoundRack {
  const candidates = findCandidates(picture, board);
  const choice = chooseGroup(findGroups(candidates), board, isWord);
  if (!choice) return { tiles: [], isDoubtful: false };
  const { group } = choice;
  const found = fillSlots(picture, board.rect, group);
  const isShortRow = group.axis === 'x' && group.lines.length === 1 && found.length > 0 && found.length < RACK_SIZE;
  const wrapped = isShortRow ? withSecondRow(picture, board.rect, found) : undefined;
  const slots = wrapped ? fillSlots(picture, board.rect, wrapped) : found;
  const shapes = slots.map(({ shape }) => shape);
  const tiles = shapes.some(isTall) ? readTallTiles(picture, shapes) : slots.map(({ prediction }) => prediction);
  // Empty slots in the tiles' own colour look like blanks.
  const hasSpareBlanks = tiles.filter(isBare).length > USUAL_BLANKS;
  return { tiles, isDoubtful: choice.isDoubtful || hasSpareBlanks || hasStray(slots, candidates) };
}

/** A slot with its gap is at most this many times as wide as its tile. */
const SLOT_OVER_TILE = 1.5;

/** The tiles, with room for those that a short rack may gain. With no tiles, it is all that was searched. */
export function rackAreaOf(tiles: readonly Prediction[], board: Rect): Rect {
  if (tiles.length === 0) return grown(board, SEARCH_REACH * unitOf(board));
  const boxes = tiles.map(({ box }) => box);
  return grown(unionOf(boxes), Math.max(0, RACK_SIZE - tiles.length) * SLOT_OVER_TILE * boxes[0].width);
}
