import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { readPicture } from '@/reading/picture/read-picture';
import { readRackTile } from '@/reading/picture/read-rack-tile';
import { canvasFrame, drawPage } from '@/scripts/stress-reader/screenshots';
import { Random } from '@/scripts/train-reader/render/random';
import { across, draw, GAME, plainStyling, read, readingOf, WINDOW } from './drawn-game';

const codeOf = (canvas, options) => read(canvas, options).problem?.code;

/** A block of the board's squares, and nothing else. */
function zoomed(row, col, rows, cols) {
  const canvas = createCanvas(40 * cols, 40 * rows);
  canvas.getContext('2d').drawImage(draw(GAME, canvasFrame(600)), -40 * col, -40 * row);
  return canvas;
}

function covered(canvas, colour, ...area) {
  const context = canvas.getContext('2d');
  context.fillStyle = colour;
  context.fillRect(...area);
  return canvas;
}

test('a page with no game has no board', () => {
  expect(codeOf(drawPage(new Random(1), 900, 600, plainStyling()))).toBe('no-board');
});

test('a grid without premiums is no board', () => {
  const game = { ...GAME, board: emptyBoard(15), premiums: emptyBoard(15), lastMove: [] };
  expect(codeOf(draw(game))).toBe('no-board');
});

test.each([
  [4, 3, 7.5, 7.5],
  [0, 0, 14, 15],
  [0, 0, 11, 11],
  [2, 2, 11, 11],
  [1, 1, 13, 13],
])('the part from row %i, column %i, of %f by %f squares is refused', (...block) => {
  expect(codeOf(zoomed(...block))).toBe('partial-board');
});

test('a board behind a dialog or a bar is refused', () => {
  expect(codeOf(covered(draw(GAME), '#fff', 320, 230, 330, 170))).toBe('partial-board');
  expect(codeOf(covered(draw(GAME), '#eceef0', 0, 0, 1100, 100))).toBe('partial-board');
});

test('one covered square is marked', () => {
  const { unsure } = readingOf(covered(draw(GAME, canvasFrame(600)), '#000', 358, 398, 44, 44));
  expect(unsure).toContainEqual({ row: 10, col: 9 });
});

test('a value that the page covers at the board’s edge makes no blank', () => {
  const game = { ...GAME, board: withTiles(GAME.board, across(11, 14, 'S')), lastMove: [] };
  const { board, unsure } = readingOf(covered(draw(game), '#d2d278', 762, 0, 338, 800));
  expect(board).toEqual(game.board);
  expect(unsure).toContainEqual({ row: 11, col: 14 });
});

test('a board larger than the game’s has the wrong size', () => {
  const premiums = emptyBoard(19).map((line, row) => line.replace(/./g, (_, col) => ((row + col) % 4 ? '.' : 'd')));
  expect(codeOf(draw({ ...GAME, board: emptyBoard(19), premiums, lastMove: [] }, canvasFrame(760)))).toBe('wrong-size');
});

test('ignored areas are never read', () => {
  expect(codeOf(draw(GAME), { ignore: [WINDOW.board] })).toBe('no-board');
  expect(codeOf(draw(GAME), { ignore: [{ x: 700, y: 0, width: 400, height: 800 }] })).toBe('partial-board');
  expect(readingOf(draw(GAME), { ignore: [{ x: 0, y: 640, width: 1100, height: 160 }] }).rack).toBeNull();
});

test('pixels that do not match their size are named', () => {
  expect(readPicture({ width: 9, height: 9, data: new Uint8ClampedArray(8) }).problem.code).toBe('picture-damaged');
});

test('noise of any size is no board, and no sure letter', () => {
  fc.assert(
    fc.property(fc.nat(90), fc.nat(90), fc.nat(), (width, height, seed) => {
      const random = new Random(seed);
      const pixels = { width, height, data: new Uint8ClampedArray(4 * width * height).map(() => random.below(256)) };
      expect(readPicture(pixels).problem.code).toBe('no-board');
      const { tile, sure } = readRackTile(pixels);
      expect(sure && tile !== '?').toBe(false);
    }),
    { seed: 1, numRuns: 40 },
  );
});
