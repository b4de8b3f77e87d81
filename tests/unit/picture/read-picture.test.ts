import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { emptyBoard, withTiles } from '@/game/board';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { canvasFrame } from '@/scripts/stress-reader/screenshots';
import { recompressed, redrawn } from '@/scripts/train-reader/render/degrade';
import { across, down, draw, GAME, plainStyling, read, readingOf, WINDOW } from './drawn-game';

const exactly = ({ board, premiums, rack }) => ({ board, premiums, rack, pending: [], unsure: [], unsureRack: [] });

describe('a whole screenshot', () => {
  test.each(['nunito', 'rubik', 'bitter', 'lexend'])('is read exactly in %s, with nothing marked', (family) => {
    expect(readingOf(draw(GAME, WINDOW, plainStyling({}, family)))).toMatchObject(exactly(GAME));
  });

  test('gives the board’s place to within two pixels', () => {
    const { boardRect } = read(draw(GAME));
    for (const [side, wanted] of Object.entries(WINDOW.board))
      expect(Math.abs(boardRect[side] - wanted)).toBeLessThan(2);
  });

  test.each([0.6, 1.5, 3.3])('is read at %f times the size, as a JPEG', async (scale) => {
    const { board, premiums, rack } = GAME;
    expect(readingOf(await recompressed(redrawn(draw(GAME), scale), 75))).toMatchObject({ board, premiums, rack });
  });

  test.each(['invert(1)', 'brightness(0.5)', 'hue-rotate(150deg)', 'grayscale(1)'])('is read through %s', (filter) => {
    expect(readingOf(redrawn(draw(GAME), 1, filter))).toMatchObject(exactly(GAME));
  });

  test('may have its rack upright beside the board', () => {
    const frame = { ...WINDOW, firstSlot: { x: 800, y: 120, width: 60, height: 60 }, isRackUpright: true };
    expect(readingOf(draw(GAME, frame)).rack).toBe(GAME.rack);
  });

  test('is read for its larger board where it has two', () => {
    const canvas = draw(GAME);
    canvas
      .getContext('2d')
      .drawImage(draw({ ...GAME, board: emptyBoard(15), lastMove: [] }, canvasFrame(300)), 790, 20);
    expect(readingOf(canvas).board).toEqual(GAME.board);
  });
});

describe('a bare board', () => {
  test('has no rack', () => {
    expect(readingOf(draw(GAME, canvasFrame(600)))).toMatchObject(exactly({ ...GAME, rack: null }));
  });

  test('may be empty, small, and in a layout of its own with quadruple squares', () => {
    const premiums = WWF_LAYOUTS.solo.map((line) => line.replaceAll('t', 'q').replaceAll('T', 'Q'));
    const game = { ...GAME, board: emptyBoard(11), premiums, lastMove: [], rack: null };
    expect(readingOf(draw(game, canvasFrame(500)))).toMatchObject(exactly(game));
  });

  test('may lack symmetry', () => {
    const premiums = emptyBoard(11).map((line, row) =>
      line.replace(/./g, (_, col) => 'd.t..D...T...'[(row * row + 3 * col) % 13]),
    );
    const game = { ...GAME, board: emptyBoard(11), premiums, lastMove: [] };
    const withPlainCentre = withTiles(premiums, across(5, 5, '.'));
    expect(readingOf(draw(game, canvasFrame(500)))).toMatchObject({ premiums: withPlainCentre, unsure: [] });
  });

  test('marks a tile whose value is cropped away, and does not call it a blank', () => {
    const game = { ...GAME, board: withTiles(GAME.board, across(11, 14, 'S')) };
    const cropped = createCanvas(590, 600);
    cropped.getContext('2d').drawImage(draw(game, canvasFrame(600)), 0, 0);
    expect(readingOf(cropped)).toMatchObject({ board: game.board, unsure: [{ row: 11, col: 14 }] });
  });

  test('marks a label that it does not know as an unknown premium', () => {
    const styling = plainStyling();
    styling.theme.premiums.TW.text = 'XP';
    const { premiums, unsure } = readingOf(draw(GAME, canvasFrame(600), styling));
    expect(premiums[0]).toBe('...?..t.t..?...');
    expect(unsure).toContainEqual({ row: 0, col: 3 });
  });
});

describe('blanks', () => {
  test('are told where values stand in another corner', () => {
    const { letter, value } = plainStyling().theme.tile;
    const styling = plainStyling({
      letter: { ...letter, x: 0.55 },
      value: { ...value, corner: 'top-left', x: 0.18 },
    });
    expect(readingOf(draw(GAME, WINDOW, styling))).toMatchObject(exactly(GAME));
  });

  test('are not guessed where no tile has a value', () => {
    const board = GAME.board.map((line) => line.toUpperCase());
    expect(readingOf(draw(GAME, WINDOW, { ...plainStyling(), hasValues: false }))).toMatchObject(
      exactly({ ...GAME, board }),
    );
  });

  test('are said to be unknown only where no tile has a value and one may have been played', () => {
    const areUnknown = (game, hasValues) =>
      readingOf(draw(game, WINDOW, { ...plainStyling(), hasValues })).blanksUnknown;
    expect(areUnknown(GAME, false)).toBe(true);
    expect(areUnknown(GAME, true)).toBeUndefined();
    expect(areUnknown({ ...GAME, rack: 'BX?ZE?H' }, false)).toBeUndefined();
    expect(areUnknown({ ...GAME, board: emptyBoard(15), lastMove: [] }, false)).toBeUndefined();
  });
});

describe('tiles that are laid and not submitted', () => {
  const pending = down(12, 11, 'xE');
  const game = { ...GAME, pending, rack: 'BXZTH' };
  const told = { board: GAME.board, premiums: GAME.premiums, pending, unsure: [], unsureRack: [] };

  test('are told by not merging, and marked where no rack confirms it', () => {
    expect(readingOf(draw(game))).toMatchObject({ ...told, rack: game.rack });
    expect(readingOf(draw(game, canvasFrame(600)))).toMatchObject({
      ...told,
      unsure: pending.map(({ row, col }) => ({ row, col })),
    });
  });

  test('are told in a small picture, which blurs their outlines', () => {
    expect(readingOf(redrawn(draw(game), 0.5)).pending.map(({ row }) => row)).toEqual([12, 13]);
  });

  test('are told by their colour where no tiles merge', () => {
    const styling = plainStyling({ merges: false });
    styling.theme.loose.face = [170, 220, 170];
    expect(readingOf(draw(game, WINDOW, styling))).toMatchObject(told);
  });

  test('are not confused with a last move of as many tiles', () => {
    const styling = plainStyling({ merges: false });
    styling.theme.lastMove.face = [150, 110, 60];
    const reading = readingOf(draw({ ...GAME, rack: 'BXZ' }, WINDOW, styling));
    expect(reading).toMatchObject({ board: GAME.board, pending: [], unsureRack: [0, 1, 2] });
  });

  test('are marked where the tiles that they leave spell no word', () => {
    const laid = { ...GAME, pending: across(11, 14, 'S'), rack: 'BXZETH' };
    expect(readingOf(draw(laid), { isWord: (word) => word === 'DWARF' }).unsure).toEqual([]);
    expect(readingOf(draw(laid), { isWord: () => false }).unsure).toEqual([{ row: 11, col: 14 }]);
  });

  test('stay on the board where a word cannot do without them', () => {
    const laid = { ...GAME, pending: across(11, 14, 'S'), rack: 'BXZETH' };
    const reading = readingOf(draw(laid), { isWord: (word) => word === 'DWARFS' });
    expect(reading).toMatchObject({ pending: [], unsureRack: [0, 1, 2, 3, 4, 5] });
  });

  test('are told on an empty board by the short rack', () => {
    const opening = { ...game, board: emptyBoard(15), lastMove: [], pending: across(7, 7, 'GO') };
    expect(readingOf(draw(opening))).toMatchObject({ board: opening.board, pending: opening.pending });
  });

  test('are not confused with a first word in the last move’s ink', () => {
    const lastMove = across(7, 7, 'GO');
    const opened = { ...game, board: withTiles(emptyBoard(15), lastMove), lastMove, pending: [] };
    expect(readingOf(draw(opened))).toMatchObject({ board: opened.board, pending: [], unsureRack: [0, 1, 2, 3, 4] });
  });

  test('put the rack in doubt where they look like all the others', () => {
    const reading = readingOf(draw(game, WINDOW, plainStyling({ merges: false })));
    expect(reading).toMatchObject({ pending: [], unsureRack: [0, 1, 2, 3, 4] });
  });
});
