import type { Square } from '@/game/board';
import { rulesOf } from '@/game/rule-sets';
import { faceValue, PREMIUMS, RACK_SIZE, type Rules } from '@/game/rules';
import type { Rect } from '@/utils/rect';
import type { MatchController } from '../play/match-controller';
import { type ShownTile, shownTiles } from './view';

type Context = CanvasRenderingContext2D;

export const SQUARE_COLOURS: Readonly<Record<string, string>> = {
  '.': '#e9eef5',
  d: '#2a86cf',
  t: '#62a653',
  D: '#cc5252',
  T: '#e8862e',
  centre: '#8259ab',
};
const COLOURS = {
  board: '#cfd9e7',
  tile: '#f6bd45',
  laid: '#fbd97e',
  edge: '#d1921f',
  ink: '#40230f',
  badge: '#d92d3a',
};
const ACCENT = '#1c3f94';

/** A centre that is a premium has that premium's colour. */
export const squareColour = (premium: string, isCentre: boolean): string =>
  SQUARE_COLOURS[isCentre && premium === '.' ? 'centre' : premium];

/** Each piece of art is drawn in a square of 100 by 100. */
function inRect(context: Context, { x, y, width, height }: Rect, draw: () => void): void {
  context.save();
  context.translate(x, y);
  context.scale(width / 100, height / 100);
  draw();
  context.restore();
}

function fillRoundedRect(
  context: Context,
  colour: string,
  x: number,
  y: number,
  width: number,
  height: number,
  radius = 17,
): void {
  context.fillStyle = colour;
  context.beginPath();
  context.roundRect(x, y, width, height, radius);
  context.fill();
}

function write(context: Context, text: string, colour: string, size: number, x: number, baseline: number): void {
  context.font = `800 ${size}px Nunito`;
  context.textAlign = 'center';
  context.fillStyle = colour;
  context.fillText(text, x, baseline);
}

/** A played blank shows its letter and no value. A blank in the rack shows nothing. */
export function drawLetter(context: Context, rules: Rules, rect: Rect, letter: string, colour = COLOURS.ink): void {
  if (!/[a-z]/i.test(letter)) return;
  inRect(context, rect, () => {
    write(context, letter.toUpperCase(), colour, 60, 47, 76);
    const value = faceValue(rules, letter);
    if (value > 0) write(context, String(value), colour, 23, value > 9 ? 78 : 82, 27);
  });
}

function squareRect({ row, col }: Square, pitch: number): Rect {
  return { x: col * pitch, y: row * pitch, width: pitch, height: pitch };
}

export function drawSquares(context: Context, premiums: readonly string[], side: number): void {
  const pitch = side / premiums.length;
  fillRoundedRect(context, COLOURS.board, 0, 0, side, side, 0);
  for (const [row, line] of premiums.entries()) {
    for (const [col, premium] of [...line].entries()) {
      const isCentre = row === col && row === premiums.length >> 1;
      inRect(context, squareRect({ row, col }, pitch), () => {
        fillRoundedRect(context, squareColour(premium, isCentre), 5, 5, 90, 90);
        if (isCentre) write(context, '+', 'white', 84, 50, 75);
        else write(context, PREMIUMS[premium].label, 'white', 36, 50, 63);
      });
    }
  }
}

/** Neighbouring tiles merge into bars, as in the real client. */
export function drawTiles(context: Context, rules: Rules, tiles: readonly ShownTile[], pitch: number): void {
  const isPlayed = (row: number, col: number): boolean =>
    tiles.some((tile) => tile.row === row && tile.col === col && tile.state !== 'laid');
  for (const [colour, inset] of [
    [COLOURS.edge, 1],
    [COLOURS.tile, 4],
  ] as const) {
    for (const { row, col, state } of tiles) {
      const side = 100 - 2 * inset;
      inRect(context, squareRect({ row, col }, pitch), () => {
        fillRoundedRect(
          context,
          state === 'laid' && colour === COLOURS.tile ? COLOURS.laid : colour,
          inset,
          inset,
          side,
          side,
        );
        if (state === 'laid') return;
        if (isPlayed(row, col + 1)) fillRoundedRect(context, colour, inset, inset, side + 100, side);
        if (isPlayed(row, col + 1) && isPlayed(row + 1, col) && isPlayed(row + 1, col + 1))
          fillRoundedRect(context, colour, 50, 50, 100, 100);
        if (isPlayed(row + 1, col)) fillRoundedRect(context, colour, inset, inset, side, side + 100);
      });
    }
  }
  for (const tile of tiles)
    drawLetter(context, rules, squareRect(tile, pitch), tile.letter, tile.state === 'last' ? 'white' : undefined);
}

export function drawBoard(context: Context, controller: MatchController, side: number): void {
  const { match, lastPlay, cursor } = controller;
  const pitch = side / match.board.length;
  drawSquares(context, match.premiums, side);
  drawTiles(context, rulesOf(match), shownTiles(controller), pitch);
  if (lastPlay) {
    const end = lastPlay.tiles[lastPlay.tiles.length - 1];
    const [x, y] = [end.col, end.row].map((place) => (place === match.board.length - 1 ? 78 : 94));
    inRect(context, squareRect(end, pitch), () => {
      fillRoundedRect(context, COLOURS.badge, x - 24, y - 14, 48, 34);
      write(context, String(lastPlay.score), 'white', 25, x, y + 12);
    });
  }
  if (cursor) {
    inRect(context, squareRect(cursor, pitch), () => {
      context.strokeStyle = ACCENT;
      context.lineWidth = 5;
      context.beginPath();
      context.roundRect(5, 5, 90, 90, 17);
      context.stroke();
      if (cursor.direction === 'across') fillRoundedRect(context, ACCENT, 88, 32, 12, 36, 6);
      else fillRoundedRect(context, ACCENT, 32, 88, 36, 12, 6);
    });
  }
}

/** The height of a rack under a board, as a share of the board's side. */
export const RACK_SHARE = 0.15;

export function rackSlot(slot: number, side: number): Rect {
  const pitch = side * 0.125;
  return {
    x: (side - pitch * RACK_SIZE) / 2 + (slot + 0.05) * pitch,
    y: side * 1.025,
    width: pitch * 0.9,
    height: pitch * 0.9,
  };
}

export function drawRack(context: Context, { match, slots, selectedSlot }: MatchController, side: number): void {
  fillRoundedRect(context, '#16294d', 0, side, side, side * RACK_SHARE + 1, 0);
  for (const [slot, tile] of slots.entries()) {
    if (tile === null) continue;
    inRect(context, rackSlot(slot, side), () => {
      fillRoundedRect(context, COLOURS.edge, 0, 0, 100, 100);
      fillRoundedRect(context, slot === selectedSlot ? COLOURS.laid : COLOURS.tile, 0, 0, 100, 96);
    });
    drawLetter(context, rulesOf(match), rackSlot(slot, side), tile);
  }
}

export function newCanvasContext(width: number, height = width): Context {
  return Object.assign(document.createElement('canvas'), { width, height }).getContext('2d') as Context;
}
