import type { Canvas } from '@napi-rs/canvas';
import { unitOf } from '@/reading/numbers/text-line';
import type { Rect } from '@/utils/rect';
import { within } from '../train-reader/render/board';
import type { Font } from '../train-reader/render/fonts';
import { anyColour, css, fillBox, inkFor, write } from '../train-reader/render/paint';
import type { Random } from '../train-reader/render/random';

export interface Header {
  /** These are the left and the right of the header. Either may be empty. */
  readonly scores: readonly [string, string];
  readonly names?: readonly [string, string];
  readonly tilesLeft: string;
}

/** A header takes this many units above the board, and the count of tiles takes one below it. */
export const HEADER_HEIGHT = 6.5;

/** Draws the scores above a board and the count of tiles below it, among numbers that are neither. */
export function drawHeader(canvas: Canvas, random: Random, font: Font, board: Rect, header: Header): void {
  const context = canvas.getContext('2d');
  const paper = anyColour(random);
  const ink = css(inkFor(random, paper));
  const text = (words: string, x: number, y: number, height: number): void => {
    context.fillStyle = ink;
    write(context, words, x, y, { font, height, maxWidth: 15, stretch: 1 });
  };
  within(context, { ...board, width: unitOf(board), height: unitOf(board) }, () => {
    fillBox(context, [0, -HEADER_HEIGHT, 15, HEADER_HEIGHT - 0.1], 0, paper);
    fillBox(context, [0, 15.1, 15, 0.9], 0, paper);
    const [offset, height] = [random.between(2.6, 4), random.between(0.6, 0.9)];
    // A name over its score may all but touch it.
    const nameY = random.chance(0.5) ? -3.4 : -4.6 - height / 2 - random.between(0.16, 0.3);
    for (const [index, side] of [-1, 1].entries()) {
      fillBox(context, [6.7 + side * (offset + 2.4), -5, 1.6, 1.6], 0.3, anyColour(random));
      if (header.scores[index]) text(header.scores[index], 7.5 + side * offset, -4.4, height);
      text((header.names ?? ['Player', 'Solo Play'])[index], 7.5 + side * offset, nameY, 0.4);
      text(String(random.below(10)), 7.5 + side * 2, -1, 0.38);
    }
    text(`${1 + random.below(12)}:${10 + random.below(50)}`, 1.5, -6, 0.45);
    text(String(random.below(101)), 13.5, -6, 0.45);
    text(`Sam played AD for ${random.below(60)} points`, 7.5, -2.2, 0.36);
    text(String(random.below(500)), 13.3, -1, 0.55);
    text(header.tilesLeft, 7.5, 15.55, random.between(0.3, 0.42));
  });
}
