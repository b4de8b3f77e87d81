// Pictures for the reader to warm up on. The browser compiles it for what it has met, so they are like the game's own.

import { WWF } from '@/game/rule-sets/wwf';
import { defaultLayoutFor, EMPTY, faceValue, PREMIUMS } from '@/game/rules';
import { SAMPLE_BOARD } from '@/game/sample-board';
import type { Pixels } from './picture/pixels';

const PITCH = 40;
const TILE_SIDE = 120;
const GAP = 3;
const FACES = { tile: '#f3c55a', premium: '#7fb0e0', plain: '#e9eef5', gap: '#c5cfdd' };

function newContext(side: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(side, side).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  return context;
}

function write(context: OffscreenCanvasRenderingContext2D, text: string, size: number, x: number, y: number): void {
  context.fillStyle = 'black';
  context.font = `bold ${size}px sans-serif`;
  context.fillText(text, x, y);
}

/** A letter and its value on nothing, as the game's own rack has them. */
export function drawSampleTile(): Pixels {
  const context = newContext(TILE_SIDE);
  write(context, 'A', 0.6 * TILE_SIDE, 0.47 * TILE_SIDE, 0.55 * TILE_SIDE);
  write(context, '1', 0.22 * TILE_SIDE, 0.82 * TILE_SIDE, 0.2 * TILE_SIDE);
  return context.getImageData(0, 0, TILE_SIDE, TILE_SIDE);
}

export function drawSampleBoard(): Pixels {
  const board = SAMPLE_BOARD;
  const side = PITCH * board.length;
  const context = newContext(side);
  context.fillStyle = FACES.gap;
  context.fillRect(0, 0, side, side);
  for (const [row, line] of defaultLayoutFor(WWF, board.length).entries()) {
    for (const [col, premium] of [...line].entries()) {
      const isTile = board[row][col] !== EMPTY;
      const text = isTile ? board[row][col] : PREMIUMS[premium].label;
      context.fillStyle = FACES[isTile ? 'tile' : text ? 'premium' : 'plain'];
      context.fillRect(col * PITCH + GAP / 2, row * PITCH + GAP / 2, PITCH - GAP, PITCH - GAP);
      write(context, text, PITCH * (isTile ? 0.6 : 0.4), (col + 0.5) * PITCH, (row + 0.5) * PITCH);
      if (isTile)
        write(context, String(faceValue(WWF, text)), 0.22 * PITCH, (col + 0.82) * PITCH, (row + 0.22) * PITCH);
    }
  }
  return context.getImageData(0, 0, side, side);
}
