import { join } from 'node:path';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { WWF } from '@/game/rule-sets/wwf';
import { drawLetter, drawSquares, drawTiles } from '@/practice/views/art';
import { projectRoot } from '@/utils/project-root';
import { POSITION, SIDE, SIZE, TILES } from './position';

GlobalFonts.registerFromPath(
  join(projectRoot, 'node_modules/@fontsource/nunito/files/nunito-latin-800-normal.woff2'),
  'Nunito',
);

function png(width: number, height: number, draw: (context: CanvasRenderingContext2D) => void): Buffer {
  const canvas = createCanvas(width, height);
  draw(canvas.getContext('2d') as unknown as CanvasRenderingContext2D);
  return canvas.toBuffer('image/png');
}

export const dataUrlOf = (picture: Buffer): string => `data:image/png;base64,${picture.toString('base64')}`;

const SHARP_SIDE = 2 * SIDE;
const tiles = TILES.map(({ row, col }) => ({ row, col, letter: POSITION.board[row][col], state: 'old' as const }));

export const SQUARES_PICTURE = png(SHARP_SIDE, SHARP_SIDE, (context) =>
  drawSquares(context, POSITION.premiums, SHARP_SIDE),
);
export const TILES_PICTURE = png(SHARP_SIDE, SHARP_SIDE, (context) =>
  drawTiles(context, WWF, tiles, SHARP_SIDE / SIZE),
);

/** Tiles side by side, each in a square of 100 pixels. */
export function tilesPicture(letters: string, colour = 'transparent'): Buffer {
  return png(100 * letters.length, 100, (context) => {
    context.fillStyle = colour;
    for (const [index, letter] of [...letters].entries()) {
      context.fillRect(100 * index + 3, 3, 94, 94);
      drawLetter(context, WWF, { x: 100 * index, y: 0, width: 100, height: 100 }, letter);
    }
  });
}
