import { createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { pixelsOf } from '@/cli/picture-files';
import { Pyramid } from '@/reading/picture/pyramid';
import { withLabelMended } from '@/reading/picture/text/mend-label';
import { readNumbers } from '@/reading/picture/text/read-numbers';
import { drawHeader } from '@/scripts/stress-reader/header';
import { headedPhoneFrame } from '@/scripts/stress-reader/screenshots';
import { Random } from '@/scripts/train-reader/render/random';
import { draw, fonts, GAME, readingOf } from './drawn-game';

const HEADER = { scores: ['104', '69'], tilesLeft: '69 letters left' };
const fontOf = (family) => fonts.find(({ name }) => name.startsWith(`${family}-latin-600`));

/** Reads a header around a board that is taken as read. */
function numbersIn(header, { family = 'rubik', width = 480, ignore = [] } = {}) {
  const frame = headedPhoneFrame(width);
  const canvas = createCanvas(frame.width, frame.height);
  drawHeader(canvas, new Random(family), fontOf(family), frame.board, { ...HEADER, ...header });
  return readNumbers({ pyramid: new Pyramid(pixelsOf(canvas)), ignore }, GAME, frame.board);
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

test('a misread label is mended, and other words are not', () => {
  expect(['81 lettes let', '90ettersleft', '5 moves left', '12 levels'].map(withLabelMended)).toEqual([
    '81 letters left',
    '90letters left',
    '5 moves left',
    '12 levels',
  ]);
});
