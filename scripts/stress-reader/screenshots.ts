import { type Canvas, createCanvas } from '@napi-rs/canvas';
import { letterAt, type Square, sameSquare, tilesOn, withTiles } from '@/game/board';
import { WWF } from '@/game/rule-sets/wwf';
import { BLANK, EMPTY, PREMIUMS, RACK_SIZE, type TileCounts, tileOf } from '@/game/rules';
import { MARKED } from '@/reading/picture/model/labels';
import { grown, holds, type Rect, unionOf } from '@/utils/rect';
import { range } from '@/utils/statistics';
import { type DrawnSquare, type DrawnTile, drawBoard, unitSquare, within } from '../train-reader/render/board';
import type { Font } from '../train-reader/render/fonts';
import { drawBadge, drawClutter } from '../train-reader/render/ornaments';
import { type Context, css, fillBox } from '../train-reader/render/paint';
import type { Random } from '../train-reader/render/random';
import { drawLetter, drawTileFace } from '../train-reader/render/squares';
import type { Theme, TileStyle } from '../train-reader/render/theme';
import type { Game } from './games';
import { HEADER_HEIGHT } from './header';

/** Where things lie in a picture, in its pixels. */
export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly board: Rect;
  /** The first of seven slots, which run across, or down if `isRackUpright`. */
  readonly firstSlot?: Rect;
  readonly isRackUpright?: boolean;
  /** The gap between slots, as a share of their width. */
  readonly slotGap?: number;
  /** A rack with fewer than seven slots in a line wraps. */
  readonly slotsPerLine?: number;
}

export interface Styling {
  readonly theme: Theme;
  readonly fonts: readonly Font[];
  readonly hasValues: boolean;
  /** Set for another game's values. */
  readonly values?: TileCounts;
  /** Set where a blank prints a figure. */
  readonly blankValue?: number;
  /** Set where the tiles that are laid leave gaps in the rack. */
  readonly hasGaps?: boolean;
}

const square = (x: number, y: number, side: number): Rect => ({ x, y, width: side, height: side });

export function canvasFrame(side: number): Frame {
  return { width: side, height: side, board: square(0, 0, side) };
}

export function phoneFrame(random: Random, width: number): Frame {
  const board = square(0, width * random.between(0.25, 0.5), width);
  const firstSlot = square(0, board.y + width * random.between(1.01, 1.2), width / RACK_SIZE);
  return { width, height: Math.round(width * 2.1), board, firstSlot };
}

/** This phone leaves room for `drawHeader`. */
export function headedPhoneFrame(width: number): Frame {
  const board = square(0, (width * HEADER_HEIGHT) / 15, width);
  const firstSlot = square(0, board.y + width * 1.09, width / RACK_SIZE);
  return { width, height: Math.round(width * 1.7), board, firstSlot };
}

/** `boardShare` is the board's share of the window's height. */
export function windowFrame(random: Random, width: number, height: number, boardShare: number): Frame {
  const side = height * boardShare;
  const slot = side * random.between(0.08, 0.125);
  const board = square(random.between(0, width - side - 2 * slot), random.between(0, height - side - 1.5 * slot), side);
  const margin = (side - RACK_SIZE * slot) / 2;
  const isRackUpright = random.chance(0.1);
  const firstSlot = isRackUpright
    ? square(board.x + side + slot / 2, board.y + margin, slot)
    : square(board.x + margin, board.y + side + slot * random.between(0.1, 0.45), slot);
  return { width, height, board, firstSlot, isRackUpright };
}

function drawnTile(letter: string, style: TileStyle, styling: Styling): DrawnTile {
  const { theme, hasValues, values = WWF.values, blankValue } = styling;
  const isBare = !hasValues || (theme.hasBareTiles && style !== theme.loose);
  const value = isBare ? undefined : tileOf(letter) === BLANK ? blankValue : values[letter];
  return { letter: letter === BLANK ? '' : letter.toUpperCase(), value, style };
}

function squaresOf({ board, premiums, lastMove, pending }: Game, styling: Styling): DrawnSquare[][] {
  const { theme } = styling;
  const shown = withTiles(board, pending);
  const middle = board.length >> 1;
  return premiums.map((line, row) =>
    [...line].map((premium, col) => {
      const isHere = (other: Square): boolean => sameSquare(other, { row, col });
      const label = PREMIUMS[premium].label || (isHere({ row: middle, col: middle }) ? MARKED : '');
      const letter = letterAt(shown, { row, col });
      // Who played a tile is not kept, so the opponent's style goes to every other row.
      const played = (row % 2 === 0 && theme.opponent) || theme.tile;
      const style = pending.some(isHere) ? theme.loose : lastMove.some(isHere) ? theme.lastMove : played;
      return letter === EMPTY ? { label } : { label, tile: drawnTile(letter, style, styling) };
    }),
  );
}

export function drawRackTile(context: Context, random: Random, slot: Rect, tile: string, styling: Styling): void {
  const { letter, value, style } = drawnTile(tile, styling.theme.loose, styling);
  within(context, slot, () => drawTileFace(context, random, style));
  // A tall tile has its letter in the middle and its value in the corner, and neither is stretched.
  const excess = slot.height / slot.width - 1;
  const valuePlace = { ...style.value, y: style.value.y + (Math.sign(style.value.y - 0.5) * excess) / 2 };
  within(context, square(slot.x, slot.y + (excess * slot.width) / 2, slot.width), () =>
    drawLetter(context, { ...style, value: valuePlace }, letter, value),
  );
}

function drawRack(context: Context, random: Random, rack: string, frame: Frame, styling: Styling): void {
  const { firstSlot, isRackUpright, slotGap = 0, slotsPerLine = isRackUpright ? 1 : RACK_SIZE } = frame;
  if (!firstSlot) return;
  const { x, y, width, height } = firstSlot;
  const slots = range(Math.max(RACK_SIZE, rack.length)).map((slot) => ({
    ...firstSlot,
    x: x + (slot % slotsPerLine) * (width + slotGap * width),
    y: y + Math.floor(slot / slotsPerLine) * (height + slotGap * width),
  }));
  const rim = width / 10;
  const tray = grown(unionOf(slots), rim);
  fillBox(context, [tray.x, tray.y, tray.width, tray.height], rim, styling.theme.plain);
  while (styling.hasGaps && slots.length > rack.length) slots.splice(random.below(slots.length), 1);
  for (const [slot, tile] of [...rack].entries()) drawRackTile(context, random, slots[slot], tile, styling);
}

/** A page of panels, buttons and text, with no game. */
export function drawPage(random: Random, width: number, height: number, { theme, fonts }: Styling): Canvas {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  const unit = Math.min(width, height) / 14;
  context.fillStyle = css(theme.page);
  context.fillRect(0, 0, width, height);
  within(context, square(0, 0, unit), () =>
    drawClutter(context, random, fonts, { x: 0, y: 0, width: width / unit, height: height / unit }, theme.page),
  );
  return canvas;
}

/** `underBadge` lists the tiles whose value, or the lack of one, lies under the score badge. */
export function drawScreenshot(
  random: Random,
  game: Game,
  frame: Frame,
  styling: Styling,
): { canvas: Canvas; underBadge: Square[] } {
  const canvas = drawPage(random, frame.width, frame.height, styling);
  const context = canvas.getContext('2d');
  const { theme } = styling;
  drawRack(context, random, game.rack, frame, styling);
  const underBadge = within(
    context,
    square(frame.board.x, frame.board.y, frame.board.width / game.board.length),
    () => {
      drawBoard(context, random, theme, squaresOf(game, styling));
      const last = game.lastMove.at(-1);
      if (!last) return [];
      const badge = within(context, unitSquare(last.row, last.col), () =>
        drawBadge(context, random, theme.label.font, false),
      );
      const { x, y } = theme.tile.value;
      return tilesOn(game.board).filter(({ row, col }) =>
        holds(badge, { x: col - last.col + x, y: row - last.row + y }),
      );
    },
  );
  return { canvas, underBadge };
}
