// Racks as other people draw them, and the rows of letters that may stand near one.

import type { Canvas } from '@napi-rs/canvas';
import { RACK_SIZE } from '@/game/rules';
import { brightness, type Colour } from '@/reading/picture/colour';
import type { Rect } from '@/utils/rect';
import { type Context, css, fillBox, mix, write } from '../train-reader/render/paint';
import type { Random } from '../train-reader/render/random';
import type { TileStyle } from '../train-reader/render/theme';
import { drawRackTile, type Frame, type Styling } from './screenshots';

export const NEIGHBOURS = ['greyed rack', 'keyboard', 'buttons', 'heading'] as const;
export type Neighbour = (typeof NEIGHBOURS)[number];

const KEYS = ['QWERTYUIOP', 'ASDFGHJKL', 'ZXCVBNM'];
const BUTTONS = ['Play', 'X', 'Pass', 'S', 'Swap', 'i', 'OK'];
const KEY_FACE: Colour = [208, 211, 216];

/** A board with room above it for a heading, and to its right and below for racks. */
export function pageFrame(pitch: number, slot: Pick<Rect, 'width' | 'height'>, changes: Partial<Frame> = {}): Frame {
  const board = { x: pitch, y: 3 * pitch, width: 15 * pitch, height: 15 * pitch };
  const firstSlot = { x: 1.5 * pitch, y: 18.5 * pitch, ...slot };
  return { width: Math.round(31 * pitch), height: Math.round(28 * pitch), board, firstSlot, ...changes };
}

/** The rack may be tall, spaced or wrapped, and lie under the board or beside it. */
export function randomPageFrame(random: Random): Frame {
  const pitch = random.between(28, 44);
  const width = pitch * random.between(0.95, 1.45);
  const height = random.chance(0.4) ? width * random.between(1.2, 1.55) : width;
  const slotGap = random.chance(0.5) ? random.between(0, 0.1) : random.between(0.15, 0.4);
  const slotsPerLine = random.pick([RACK_SIZE, RACK_SIZE, RACK_SIZE, 4, 5]);
  const beside = { firstSlot: { x: 16.7 * pitch, y: random.between(4, 9) * pitch, width, height } };
  return pageFrame(pitch, { width, height }, { slotGap, slotsPerLine, ...(random.chance(0.3) && beside) });
}

function greyed({ theme, ...styling }: Styling): Styling {
  const dull = (colour: Colour): Colour => {
    const grey = brightness(colour);
    return mix([grey, grey, grey], [150, 150, 150], 0.45);
  };
  const loose: TileStyle = {
    ...theme.loose,
    face: dull(theme.loose.face),
    ink: dull(theme.loose.ink),
    shading: undefined,
  };
  return { ...styling, theme: { ...theme, loose } };
}

function drawKeys(context: Context, rows: readonly (readonly string[])[], first: Rect, { theme }: Styling): void {
  const side = first.width;
  for (const [row, texts] of rows.entries()) {
    for (const [col, text] of texts.entries()) {
      const [x, y] = [first.x + (col + row / 2) * 1.1 * side, first.y + row * 1.1 * side];
      fillBox(context, [x, y, side, side], side / 10, KEY_FACE);
      context.fillStyle = css([20, 20, 20]);
      const height = side * (text.length > 1 ? 0.25 : 0.42);
      write(context, text, x + side / 2, y + side / 2, { ...theme.label, height, maxWidth: 0.85 * side });
    }
  }
}

/** Draws in the part of a `pageFrame` that the rack leaves free. */
export function drawNeighbour(canvas: Canvas, random: Random, kind: Neighbour, frame: Frame, styling: Styling): void {
  const context = canvas.getContext('2d');
  const { board, firstSlot = board } = frame;
  const pitch = board.width / 15;
  const isRackBelow = firstSlot.y > board.y + board.height;
  const free = isRackBelow ? { x: 16.4 * pitch, y: 12 * pitch } : { x: 1.5 * pitch, y: 18.4 * pitch };
  const first = { ...free, width: 1.1 * pitch, height: 1.1 * pitch };
  const drawTiles = (tiles: string, slot: Rect, style: Styling): void => {
    for (const [index, tile] of [...tiles].entries()) {
      drawRackTile(context, random, { ...slot, x: slot.x + index * 1.05 * slot.width }, tile, style);
    }
  };
  if (kind === 'keyboard')
    drawKeys(
      context,
      KEYS.map((row) => [...row]),
      first,
      styling,
    );
  if (kind === 'buttons') drawKeys(context, [BUTTONS], first, styling);
  if (kind === 'greyed rack') drawTiles('OONRTIV', { ...firstSlot, ...free }, greyed(styling));
  if (kind === 'heading') drawTiles(random.pick(['WORDS', 'LETTERS']), { ...first, x: 3 * pitch, y: pitch }, styling);
}
