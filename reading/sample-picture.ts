import { defaultLayoutFor, EMPTY, PREMIUMS } from '@/game/rules';
import { SAMPLE_GAME } from '@/game/sample-game';
import type { Pixels } from './picture/pixels';

const PITCH = 40;
const GAP = 3;
const FACES = { tile: '#f3c55a', premium: '#7fb0e0', plain: '#dfe3ea' };

/** Draws a plain board, for the picture reader to warm up on. Its centre square stands for a rack tile. */
export function drawSamplePictures(): { readonly board: Pixels; readonly tile: Pixels } {
  const { board } = SAMPLE_GAME;
  const side = PITCH * board.length;
  const context = new OffscreenCanvas(side, side).getContext('2d', { alpha: false, willReadFrequently: true });
  if (!context) throw new Error('The browser gave no canvas to draw on.');
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  for (const [row, line] of defaultLayoutFor(board.length).entries()) {
    for (const [col, premium] of [...line].entries()) {
      const isTile = board[row][col] !== EMPTY;
      const text = isTile ? board[row][col] : PREMIUMS[premium].label;
      context.fillStyle = FACES[isTile ? 'tile' : text ? 'premium' : 'plain'];
      context.fillRect(col * PITCH + GAP / 2, row * PITCH + GAP / 2, PITCH - GAP, PITCH - GAP);
      context.fillStyle = 'black';
      context.font = `bold ${PITCH * (isTile ? 0.6 : 0.4)}px sans-serif`;
      context.fillText(text, (col + 0.5) * PITCH, (row + 0.5) * PITCH);
    }
  }
  const centre = (side - PITCH) / 2;
  return { board: context.getImageData(0, 0, side, side), tile: context.getImageData(centre, centre, PITCH, PITCH) };
}
