import { expect, test } from 'vitest';
import { withTiles } from '@/game/board';
import { BoardMemory } from '@/reading/picture/grid/board-memory';
import { across, down, draw, GAME, read, WINDOW } from './drawn-game';

const withBoard = (...tiles) => ({ ...GAME, board: withTiles(GAME.board, tiles.flat()) });
const shifted = (by, side) => ({
  ...WINDOW,
  board: { x: WINDOW.board.x + by, y: WINDOW.board.y, width: side, height: side },
});

function covered(canvas) {
  const context = canvas.getContext('2d');
  context.fillStyle = '#fff';
  context.fillRect(WINDOW.board.x + 20, WINDOW.board.y + 20, 200, 130);
  return canvas;
}

test('with a memory, each picture of a series reads as it does alone', () => {
  const { width } = WINDOW.board;
  const series = [
    draw(GAME),
    draw(withBoard(across(11, 14, 'S'))),
    draw(withBoard(across(11, 14, 's'))),
    draw(withBoard(down(12, 11, 'XE'))),
    covered(draw(GAME)),
    draw(GAME),
    draw(GAME, shifted(width / 15, width)),
    draw(GAME, shifted(0, width - 30)),
    draw(
      {
        ...GAME,
        board: withTiles(
          GAME.board.map((row) => row.replace(/./g, '.')),
          across(7, 7, 'JOY'),
        ),
        lastMove: [],
      },
      shifted(0, width - 30),
    ),
  ];
  const memory = new BoardMemory();
  const outcomeOf = (result) =>
    result.ok ? [result.reading, Math.round(result.boardRect.x / 4)] : result.problem.code;
  const alone = series.map((canvas) => outcomeOf(read(canvas)));
  expect(series.map((canvas) => outcomeOf(read(canvas, { memory })))).toEqual(alone);
  expect(new Set(alone.map((outcome) => JSON.stringify(outcome))).size).toBe(series.length - 1);
});
