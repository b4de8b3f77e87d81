import type { Problem } from '@/game/problem';
import type { PictureResult } from '@/protocol/picture';
import type { Rect } from '@/utils/rect';
import type { BoardMemory } from './grid/board-memory';
import { findBoard } from './grid/find-board';
import type { IsWord } from './is-word';
import { checkDimensions } from './limits';
import { isWellFormed, type Pixels } from './pixels';
import { Pyramid } from './pyramid';
import { readBoard } from './read-board';
import { countIfRackIsLaid, readNumbers } from './text/read-numbers';

export interface PictureOptions {
  readonly isWord?: IsWord;
  /** Areas that must never be read, such as our own panel. */
  readonly ignore?: readonly Rect[];
  /** It makes the next picture of the same game quick to read. */
  readonly memory?: BoardMemory;
}

const MALFORMED: Problem = { code: 'picture-damaged', message: 'The picture’s pixels do not match its size.' };

const NOT_FOUND = {
  other: { code: 'no-board', message: 'No game board was found in the picture.' },
  part: {
    code: 'partial-board',
    message: 'Only part of the board shows. Zoom out, and close or move whatever covers it.',
  },
  oversize: { code: 'wrong-size', message: 'The board has more than 15 rows, but it must have 15 or 11.' },
} as const;

/** Reads a bare board, or a screenshot at any scale with a board somewhere in it. */
export function readPicture(
  pixels: Pixels,
  { isWord = () => false, ignore = [], memory }: PictureOptions = {},
): PictureResult {
  const problem = isWellFormed(pixels) ? checkDimensions(pixels.width, pixels.height) : MALFORMED;
  if (problem) return { ok: false, problem };
  const picture = { pyramid: new Pyramid(pixels), memory: memory?.predictions, ignore };
  const extent = memory?.findBoard(picture) ?? findBoard(picture);
  if (extent.kind !== 'whole') return { ok: false, problem: NOT_FOUND[extent.kind] };
  const readAll = (isRackEmpty: boolean): PictureResult & { ok: true } => {
    const { reading, boardRect, rackArea } = readBoard(picture, extent.size, extent.predictions, isWord, isRackEmpty);
    return { ok: true, reading: { ...reading, ...readNumbers(picture, reading, boardRect) }, boardRect, rackArea };
  };
  const result = readAll(false);
  // An empty rack looks like no rack at all. Only the count of tiles left shows that it lies on the board.
  const { tilesLeft } = result.reading;
  return tilesLeft !== undefined && tilesLeft === countIfRackIsLaid(result.reading) ? readAll(true) : result;
}
