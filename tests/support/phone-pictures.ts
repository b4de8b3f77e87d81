import { withTiles } from '@/game/board';
import type { Game } from '@/scripts/stress-reader/games';
import type { Frame } from '@/scripts/stress-reader/screenshots';
import { across, draw, GAME } from '@/tests/unit/picture/drawn-game';
import { boardWith } from './boards';

export const FIRST_TURN: Game = GAME;
export const NEXT_TURN: Game = {
  ...GAME,
  board: withTiles(GAME.board, [...across(4, 4, 'TH'), ...across(4, 7, 'D'), ...across(9, 7, 'O')]),
  rack: 'BX?ZEAS',
  lastMove: [],
};
export const OTHER_GAME: Game = { ...GAME, board: boardWith('HOUSE'), rack: 'AEINRTL', lastMove: [] };

/** A phone's screenshot of a turn, at so many pixels to the point. */
export function drawPhonePicture(game: Game, scale = 2): Buffer {
  const rect = (x: number, y: number, side: number): Frame['board'] => ({
    x: x * scale,
    y: y * scale,
    width: side * scale,
    height: side * scale,
  });
  const frame = { width: 390 * scale, height: 844 * scale, board: rect(0, 190, 390), firstSlot: rect(6, 640, 50) };
  return draw(game, frame).toBuffer('image/png');
}
