// Draws the scores and the count of tiles where other games put them. Lengths are in units, from the board's corner.

import type { Canvas } from '@napi-rs/canvas';
import { RACK_SIZE } from '@/game/rules';
import { unitOf } from '@/reading/numbers/text-line';
import type { Colour } from '@/reading/picture/colour';
import type { Rect } from '@/utils/rect';
import { within } from '../train-reader/render/board';
import type { Font } from '../train-reader/render/fonts';
import { anyColour, type Context, css, fillBox, inkFor, mix, write } from '../train-reader/render/paint';
import type { Random } from '../train-reader/render/random';
import type { Frame } from './screenshots';

export interface GameHeader {
  /** Both are in the order shown: from the left, or from the top. */
  readonly scores: readonly [number, number];
  readonly names: readonly [string, string];
  readonly tilesLeft: number;
  readonly caption: string;
  readonly lastPlay: string;
  /** A banner hides the header from this far along. */
  readonly bannerStart?: number;
}

interface Pen {
  readonly context: Context;
  readonly random: Random;
  readonly paper: Colour;
  readonly ink: Colour;
  /** `side` is 1 for text that starts at `x`, and -1 for text that ends there. */
  readonly text: (words: string | number, x: number, y: number, height: number, side?: number, ink?: Colour) => void;
}

const [HEADER_HEIGHT, FOOTER_TOP, FOOTER_HEIGHT] = [7.4, 19.2, 3];

/** This phone leaves room for `drawGameHeader`. */
export function tallPhoneFrame(width: number): Frame {
  const [unit, slot] = [width / 15, width / RACK_SIZE];
  const board = { x: 0, y: HEADER_HEIGHT * unit, width, height: width };
  const firstSlot = { x: 0, y: board.y + 16.7 * unit, width: slot, height: slot };
  return { width, height: Math.round(board.y + (FOOTER_TOP + FOOTER_HEIGHT) * unit), board, firstSlot };
}

/** An outline on a disc is easily taken for a digit. */
function drawIcon({ context, random, paper, ink }: Pen, x: number, y: number, side: number): void {
  fillBox(context, [x - side / 2, y - side / 2, side, side], side / 2, mix(paper, anyColour(random), 0.3));
  const [width, height] = [random.between(0.35, 0.7) * side, random.between(0.5, 0.75) * side];
  context.strokeStyle = css(ink);
  context.lineWidth = 0.07;
  context.beginPath();
  context.roundRect(x - width / 2, y - height / 2, width, height, random.between(0, width / 2));
  context.stroke();
}

/** `nameDrop` is how far each name stands under its score. */
function drawPlayers(pen: Pen, { scores, names }: GameHeader, inset: number, y: number, nameDrop: number): void {
  const height = pen.random.between(0.42, 0.52);
  for (const [index, side] of [1, -1].entries()) {
    const x = 7.5 - side * (7.5 - inset);
    drawIcon(pen, x - side * 1.05, y + nameDrop / 2, 1.4);
    pen.text(scores[index], x, y, height, side);
    pen.text(names[index], x, y + nameDrop, 0.4, side);
  }
}

function drawButtons(pen: Pen, count: number): void {
  for (const [index, words] of ['Pass', 'Shuffle', 'Swap'].slice(0, count).entries()) {
    drawIcon(pen, 1.5 + 3 * index, 20.3, 0.9);
    pen.text(words, 1.5 + 3 * index, 21.2, 0.33);
  }
}

const LOOKS = {
  /** The count is in a tile among the buttons, over its caption. */
  icon(pen: Pen, header: GameHeader): void {
    drawPlayers(pen, header, 4, -4, -0.8);
    drawButtons(pen, 3);
    pen.text(header.lastPlay, 14.6, -2.8, 0.42, -1);
    fillBox(pen.context, [10.05, 19.9, 0.9, 0.85], 0.15, pen.ink);
    pen.text(header.tilesLeft, 10.5, 20.32, 0.37, 0, pen.paper);
    pen.text(header.caption, 10.5, 21.2, 0.33);
  },
  /** The scores are on cards, under the count. */
  cards(pen: Pen, header: GameHeader): void {
    fillBox(pen.context, [0.4, -5.1, 6.9, 2.6], 0.3, mix(pen.paper, pen.ink, 0.15));
    drawPlayers(pen, header, 2.8, -3.4, -0.8);
    drawButtons(pen, 3);
    pen.text(header.lastPlay, 7.5, -6.6, 0.44);
    pen.text(`${header.tilesLeft} ${header.caption}`, 7.5, -5.8, 0.35);
  },
  /** The scores and the count are three rows under the rack. */
  table(pen: Pen, { scores, names, tilesLeft, caption, lastPlay }: GameHeader): void {
    drawButtons(pen, 2);
    pen.text(lastPlay, 7.5, -5, 0.44);
    for (const [row, number] of [...scores, tilesLeft].entries()) {
      pen.text(names[row] ?? caption, 8.5, 19.9 + 0.62 * row, 0.33, 1);
      pen.text(number, 14.6, 19.9 + 0.62 * row, 0.33, -1);
    }
  },
  /** The count is in a bag in a ring, between the scores. */
  bag(pen: Pen, header: GameHeader): void {
    const { context, random } = pen;
    const cloth = anyColour(random, 0.55, 0.75);
    drawPlayers(pen, header, 2.1, -5.4, 0.75);
    drawButtons(pen, 3);
    pen.text(header.lastPlay, 7.5, -2.9, 0.42);
    context.strokeStyle = css(anyColour(random));
    context.lineWidth = 0.22;
    context.beginPath();
    context.arc(7.5, -5, 0.92, -Math.PI / 2, random.between(0, 4.5));
    context.stroke();
    fillBox(context, [7.25, -5.55, 0.5, 0.2], 0.08, cloth);
    fillBox(context, [6.98, -5.28, 1.04, 0.8], 0.35, cloth);
    pen.text(header.tilesLeft, 7.5, -4.85, 0.36, 0, inkFor(random, cloth));
  },
};

export type HeaderLook = keyof typeof LOOKS;

export function drawGameHeader(
  canvas: Canvas,
  random: Random,
  font: Font,
  board: Rect,
  look: HeaderLook,
  header: GameHeader,
): void {
  const context = canvas.getContext('2d');
  const paper = random.chance(0.5) ? anyColour(random, 0.05, 0.2) : anyColour(random, 0.88, 0.97);
  const ink = inkFor(random, paper);
  const text: Pen['text'] = (words, x, y, height, side = 0, colour = ink) => {
    const width = (font.widthOf(String(words)) * height) / font.capitalHeight;
    context.fillStyle = css(colour);
    write(context, String(words), x + (side * width) / 2, y, { font, height, maxWidth: 15, stretch: 1 });
  };
  within(context, { ...board, width: unitOf(board), height: unitOf(board) }, () => {
    fillBox(context, [0, -HEADER_HEIGHT, 15, HEADER_HEIGHT - 0.1], 0, paper);
    fillBox(context, [0, FOOTER_TOP, 15, FOOTER_HEIGHT], 0, paper);
    LOOKS[look]({ context, random, paper, ink, text }, header);
    if (header.bannerStart === undefined) return;
    fillBox(context, [header.bannerStart, -6.9, 15, 4.6], 0.4, mix(paper, ink, 0.1));
    text(`${1 + random.below(99)} new messages`, header.bannerStart + 0.8, -5.4, 0.44, 1);
  });
}
