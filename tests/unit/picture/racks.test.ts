import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { pixelsOf } from '@/cli/picture-files';
import { emptyBoard, tilesOn } from '@/game/board';
import { rectOfSquare } from '@/game/square-rect';
import { classify } from '@/reading/picture/model/classify';
import { Pyramid } from '@/reading/picture/pyramid';
import { letterByBars } from '@/reading/picture/rack/bars';
import { findRack } from '@/reading/picture/rack/find-rack';
import { readRackLetter } from '@/reading/picture/rack/rack-letters';
import { drawNeighbour, NEIGHBOURS, pageFrame } from '@/scripts/stress-reader/racks';
import { drawRackTile } from '@/scripts/stress-reader/screenshots';
import { Random } from '@/scripts/train-reader/render/random';
import { holds } from '@/utils/rect';
import { draw, GAME, plainStyling, read, readingOf } from './drawn-game';

const PITCH = 36;
const SQUARE = { width: 46, height: 46 };
const BESIDE = { x: 16.7 * PITCH, y: 5 * PITCH, ...SQUARE };
const OPENING = { ...GAME, board: emptyBoard(15), lastMove: [] };
const sure = { rack: GAME.rack, unsureRack: [] };

describe('a rack', () => {
  test.each([
    ['tall', pageFrame(PITCH, { width: 44, height: 66 })],
    ['spaced', pageFrame(PITCH, SQUARE, { slotGap: 0.8 })],
    ['wrapped', pageFrame(PITCH, SQUARE, { slotGap: 0.1, slotsPerLine: 4 })],
    ['wrapped beside the board', pageFrame(PITCH, SQUARE, { slotGap: 0.1, slotsPerLine: 3, firstSlot: BESIDE })],
  ])('may be %s', (_, frame) => {
    expect(readingOf(draw(GAME, frame))).toMatchObject(sure);
  });

  test('of two tiles is found beside the board, and marked', () => {
    const reading = readingOf(draw({ ...GAME, rack: 'BX' }, pageFrame(PITCH, SQUARE, { firstSlot: BESIDE })));
    expect(reading).toMatchObject({ rack: 'BX', unsureRack: [0, 1] });
  });

  test.each([GAME.rack, 'BXE'])('%s beside the board has an area that holds the seventh slot', (rack) => {
    const frame = { ...pageFrame(PITCH, SQUARE, { firstSlot: BESIDE, slotGap: 0.1 }), width: 28 * PITCH };
    const { rackArea, reading } = read(draw({ ...GAME, rack }, frame));
    expect(reading.rack).toBe(rack);
    expect(holds(rackArea, { x: BESIDE.x + 7.1 * BESIDE.width, y: BESIDE.y + BESIDE.height / 2 })).toBe(true);
  });

  test('has a letter marked that alone lacks its value', () => {
    const frame = pageFrame(PITCH, SQUARE);
    const canvas = draw(GAME, frame);
    drawRackTile(canvas.getContext('2d'), new Random(1), frame.firstSlot, 'O', { ...plainStyling(), hasValues: false });
    expect(readingOf(canvas).unsureRack).toEqual([0]);
  });

  test('is marked where it is one letter with no value, under tiles that show theirs', () => {
    const frame = pageFrame(PITCH, SQUARE);
    const canvas = draw({ ...GAME, rack: '' }, frame);
    const styling = { ...plainStyling(), hasValues: false };
    drawRackTile(canvas.getContext('2d'), new Random(1), frame.firstSlot, 'O', styling);
    const tiles = classify(
      { pyramid: new Pyramid(pixelsOf(canvas)) },
      tilesOn(GAME.board).map((tile) => rectOfSquare(frame.board, 15, tile)),
    );
    const found = findRack(
      { pyramid: new Pyramid(pixelsOf(canvas)), ignore: [] },
      { rect: frame.board, tiles },
      () => false,
    );
    expect(found).toMatchObject({ tiles: [expect.anything()], isDoubtful: true });
  });

  test('may be shaded, and nearly filled by its letters', () => {
    const styling = plainStyling();
    const { loose } = styling.theme;
    const colours = [
      [255, 245, 215],
      [250, 170, 40],
      [255, 235, 40],
    ];
    styling.theme.loose = {
      ...loose,
      shading: { colours, slant: 0.4, shadow: 0.04 },
      letter: { ...loose.letter, height: 0.68, maxWidth: 0.85, x: 0.42, y: 0.53 },
    };
    expect(readingOf(draw(GAME, pageFrame(PITCH, SQUARE, { slotGap: 0.3 }), styling)).rack).toBe(GAME.rack);
  });
});

describe.each(NEIGHBOURS)('near a %s', (kind) => {
  const readNear = (game, frame) => {
    const canvas = draw(game, frame);
    drawNeighbour(canvas, new Random(1), kind, frame, plainStyling());
    return readingOf(canvas, { isWord: (word) => ['WORDS', 'LETTERS'].includes(word) });
  };

  test('the rack is taken, under the board or beside it, and before any play too', () => {
    expect(readNear(GAME, pageFrame(PITCH, SQUARE))).toMatchObject(sure);
    expect(readNear(OPENING, pageFrame(PITCH, SQUARE, { firstSlot: BESIDE }))).toMatchObject(sure);
  });

  test('nothing passes for a rack where there is none', () => {
    const { rack, unsureRack } = readNear({ ...GAME, rack: '' }, pageFrame(PITCH, SQUARE));
    expect(unsureRack).toHaveLength(rack?.length ?? 0);
  });
});

describe('of two racks that look alike', () => {
  function readWithSecond(frame) {
    const canvas = draw(GAME, frame);
    for (const [index, tile] of [...'OONRTIV'].entries()) {
      const slot = { ...BESIDE, x: BESIDE.x + index * SQUARE.width, y: 12 * PITCH };
      drawRackTile(canvas.getContext('2d'), new Random(1), slot, tile, plainStyling());
    }
    return readingOf(canvas);
  }

  test('neither is taken where both lie beside the board', () => {
    expect(readWithSecond(pageFrame(PITCH, SQUARE, { firstSlot: BESIDE })).rack).toBeNull();
  });

  test('the one under the board is taken, and marked', () => {
    expect(readWithSecond(pageFrame(PITCH, SQUARE))).toMatchObject({ ...sure, unsureRack: [0, 1, 2, 3, 4, 5, 6] });
  });
});

describe('an I with slab serifs', () => {
  function tileOf(letter, family, slabs) {
    const canvas = createCanvas(60, 60);
    const box = { x: 0, y: 0, width: 60, height: 60 };
    drawRackTile(canvas.getContext('2d'), new Random(1), box, letter, plainStyling({ slabs }, family));
    const pyramid = new Pyramid(pixelsOf(canvas));
    return [pyramid, classify({ pyramid }, [box])[0]];
  }
  const WIDE = { width: 0.8, thickness: 0.16 };

  test.each(['bitter', 'lexend', 'rubik'])('is told from a T by its bars, in %s', (family) => {
    const tiles = [tileOf('I', family), tileOf('I', family, WIDE), tileOf('T', family)];
    expect(tiles.map((tile) => letterByBars(...tile))).toEqual(['I', 'I', 'T']);
  });

  test('is marked even where the network is sure of a T', () => {
    const surelyT = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => Number(letter === 'T'));
    expect(readRackLetter(...tileOf('I', 'bitter', WIDE), surelyT)).toEqual({ tile: 'T', sure: false });
    expect(readRackLetter(...tileOf('T', 'bitter'), surelyT)).toEqual({ tile: 'T', sure: true });
  });
});
