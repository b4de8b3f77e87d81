import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { pixelsOf } from '@/cli/picture-files';
import { Pyramid } from '@/reading/picture/pyramid';
import { isCountLabel } from '@/reading/picture/text/count-label';
import { readNumbers } from '@/reading/picture/text/read-numbers';
import { drawGameHeader, tallPhoneFrame } from '@/scripts/stress-reader/game-headers';
import { drawHeader } from '@/scripts/stress-reader/header';
import { headedPhoneFrame } from '@/scripts/stress-reader/screenshots';
import { drawnTrials } from '@/scripts/stress-reader/trials';
import { loadVocabulary } from '@/scripts/stress-reader/vocabulary';
import { fillBox, WHITE, write } from '@/scripts/train-reader/render/paint';
import { Random } from '@/scripts/train-reader/render/random';
import { draw, fonts, GAME, readingOf } from './drawn-game';

const HEADER = { scores: ['104', '69'], tilesLeft: '69 letters left' };
const fontOf = (family) => fonts.find(({ name }) => name.startsWith(`${family}-latin-600`));

/** Reads a header around a board that is taken as read. */
function numbersIn(header, { family = 'rubik', width = 480, ignore = [], reading = GAME } = {}) {
  const frame = headedPhoneFrame(width);
  const canvas = createCanvas(frame.width, frame.height);
  drawHeader(canvas, new Random(family), fontOf(family), frame.board, { ...HEADER, ...header });
  return readNumbers({ pyramid: new Pyramid(pixelsOf(canvas)), ignore }, reading, frame.board);
}

test('a screenshot’s reading has its numbers', () => {
  const frame = headedPhoneFrame(480);
  const canvas = draw(GAME, frame);
  drawHeader(canvas, new Random(1), fontOf('nunito'), frame.board, HEADER);
  expect(readingOf(canvas)).toMatchObject({ board: GAME.board, scores: [104, 69], tilesLeft: 69 });
});

test.each([
  ['lexend', 300],
  ['bitter', 750],
])('they are read in %s on a screen of %i pixels', (family, width) => {
  expect(numbersIn({}, { family, width })).toEqual({ scores: [104, 69], tilesLeft: 69 });
});

test('a count that the board does not bear out is given as it is shown', () => {
  expect(numbersIn({ tilesLeft: '42 tiles left' }, { width: 750 }).tilesLeft).toBe(42);
});

test('beside a full bag, tiles on the board have scored nothing yet', () => {
  expect(numbersIn({ scores: ['0', '0'], tilesLeft: '90 letters left' }, { width: 750 }).scores).toEqual([0, 0]);
});

test('a count under any caption may show that the rack’s missing tiles lie on the board', () => {
  const [header, reading] = [{ tilesLeft: '72 Steine übrig' }, { ...GAME, rack: 'BX?Z' }];
  expect(numbersIn(header, { reading }).tilesLeft).toBe(72);
  expect(numbersIn(header).tilesLeft).toBeUndefined();
});

test('the player may be named on the right', () => {
  expect(numbersIn({ names: ['Sam', 'You'] }).scores).toEqual([69, 104]);
});

test.each([
  ['are missing', ['', '']],
  ['lack a partner', ['104', '']],
  ['cannot have been made on this board', ['4', '9']],
])('no other numbers stand in for scores that %s', (_name, scores) => {
  expect(numbersIn({ scores, tilesLeft: '5 moves left' })).toEqual({});
});

test('a score beside our own panel may be cut, and is left unread', () => {
  expect(numbersIn({}, { ignore: [{ x: 350, y: 0, width: 130, height: 200 }] }).scores).toBeUndefined();
});

test('a caption in another language counts only where the board bears its number out', () => {
  expect(numbersIn({ tilesLeft: '69 Steine übrig' }).tilesLeft).toBe(69);
  expect(numbersIn({ tilesLeft: '68 Steine übrig' }).tilesLeft).toBeUndefined();
});

test.each(['69', '69 points'])('"%s" is not the count, though the board agrees', (tilesLeft) => {
  expect(numbersIn({ tilesLeft }).tilesLeft).toBeUndefined();
});

test('a label may be a little misread, and other words are no label', () => {
  expect(['lettes left', 'ettersleft', 'tiles in bag:'].filter(isCountLabel)).toHaveLength(3);
  expect(['moves left', 'lives left', 'levels'].filter(isCountLabel)).toEqual([]);
});

describe('in other games', () => {
  const FEUD = { ...GAME, rules: 'wordfeud' };
  const CROSS = { ...GAME, rules: 'crossplay' };
  const SHOWN = {
    scores: [104, 69],
    names: ['Player', 'Rival'],
    tilesLeft: 69,
    caption: 'Brickor kvar',
    lastPlay: 'Rival played AD for 31 points',
  };

  function numbersUnder(look, reading, header = {}, family = 'rubik') {
    const frame = tallPhoneFrame(750);
    const canvas = createCanvas(frame.width, frame.height);
    drawGameHeader(canvas, new Random(family), fontOf(family), frame.board, look, { ...SHOWN, ...header });
    return readNumbers({ pyramid: new Pyramid(pixelsOf(canvas)), ignore: [] }, reading, frame.board);
  }

  test.each(['icon', 'cards', 'table'])('Wordfeud’s %s is read, also in a game of another language', (look) => {
    const facts = { scores: [104, 69], tilesLeft: 69 };
    expect(numbersUnder(look, FEUD)).toEqual(facts);
    expect(numbersUnder(look, { ...GAME, otherGame: 'values' }, {}, 'nunito')).toEqual(facts);
  });

  test('a known label shows a tile that the board has lost', () => {
    expect(numbersUnder('icon', FEUD, { caption: 'Letters over', tilesLeft: 68 }).tilesLeft).toBe(68);
  });

  test.each(['icon', 'cards', 'table'])(
    'in the %s, a score that equals the board’s count does not hide that',
    (look) => {
      expect(numbersUnder(look, FEUD, { tilesLeft: 68 }).tilesLeft).toBeUndefined();
    },
  );

  test('in a table, the opponent is the one whom the last play names', () => {
    expect(numbersUnder('table', FEUD, { names: ['Rival', 'Player'] }).scores).toEqual([69, 104]);
    expect(numbersUnder('table', FEUD, { lastPlay: 'You played AD for 31 points' })).toEqual({ tilesLeft: 69 });
  });

  test.each([65, 64])('Crossplay’s bag is read when it holds %i tiles, and the board says 65', (tilesLeft) => {
    const header = { names: ['You', 'Rival'], tilesLeft };
    expect(numbersUnder('bag', CROSS, header, 'bitter')).toEqual({ scores: [104, 69], tilesLeft });
  });

  test('a banner leaves unread what it covers', () => {
    expect(numbersUnder('bag', CROSS, { tilesLeft: 65, bannerStart: 9 })).toEqual({ tilesLeft: 65 });
    expect(numbersUnder('bag', CROSS, { tilesLeft: 65, bannerStart: 0.2 })).toEqual({});
  });

  test('a notice in a score’s place is no score', () => {
    const header = { names: ['You', ''], scores: [104, '69 new'] };
    expect(numbersUnder('bag', CROSS, header).scores).toBeUndefined();
  });

  test('a number in the middle of another game’s header is no bag', () => {
    expect(numbersUnder('bag', FEUD).tilesLeft).toBeUndefined();
  });

  test('in Scrabble, only a label says whose score is whose', () => {
    const reading = { ...GAME, rules: 'scrabble' };
    expect(numbersUnder('cards', reading).scores).toBeUndefined();
    expect(numbersUnder('cards', reading, { names: ['Rival', 'You'] }).scores).toEqual([69, 104]);
  });

  test('in Scrabble, the count may stand beside the board', () => {
    const canvas = createCanvas(1200, 700);
    const context = canvas.getContext('2d');
    fillBox(context, [0, 0, 1200, 700], 0, WHITE);
    context.fillStyle = 'black';
    write(context, '65 tiles in bag', 900, 300, { font: fontOf('nunito'), height: 11, maxWidth: 300, stretch: 1 });
    const picture = { pyramid: new Pyramid(pixelsOf(canvas)), ignore: [] };
    const board = { x: 100, y: 30, width: 600, height: 600 };
    expect(readNumbers(picture, { ...GAME, rules: 'scrabble' }, board)).toEqual({ tilesLeft: 65 });
  });
});

test('a banner’s number that stands apart from its words is no score', async () => {
  const trials = drawnTrials(26, '812', fonts, await loadVocabulary());
  const { canvas, truth } = await trials
    .findLast(({ group, name }) => `${group}: ${name}`.endsWith('a bag with scores: 25'))
    .draw();
  expect([truth.scores, readingOf(canvas).scores]).toEqual([null, undefined]);
});
