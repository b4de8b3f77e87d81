import { createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { pixelsOf } from '@/cli/picture-files';
import { ALPHABET } from '@/game/rules';
import { readRackTile } from '@/reading/picture/read-rack-tile';
import { drawRackTile } from '@/scripts/stress-reader/screenshots';
import { Random } from '@/scripts/train-reader/render/random';
import { plainStyling } from './drawn-game';

function readDrawn(side, paint) {
  const canvas = createCanvas(side, side);
  paint(canvas.getContext('2d'));
  return readRackTile(pixelsOf(canvas));
}

const sureOf = (tiles) => [...tiles].map((tile) => ({ tile, sure: true }));

test.each([
  ['nunito', 0, 160],
  ['bitter', 0, 48],
  ['lexend', 25, 110],
])('whole tiles in %s, from pixel %i and %i wide, are read, the blank too', (family, margin, side) => {
  const [slot, styling] = [{ x: margin, y: margin, width: side, height: side }, plainStyling({}, family)];
  const readTile = (tile) =>
    readDrawn(side + 2 * margin, (context) => drawRackTile(context, new Random(1), slot, tile, styling));
  expect([...`${ALPHABET}?`].map(readTile)).toEqual(sureOf(`${ALPHABET}?`));
});

test.each([
  ['#321', 140],
  ['#fff', 140],
  ['#000', 60],
  ['#000', 210],
])('bare letters in %s at %i pixels are read', (colour, size) => {
  const readLetter = (letter) =>
    readDrawn(200, (context) => {
      Object.assign(context, { font: `${size}px "rubik-latin-600-normal"`, fillStyle: colour, textAlign: 'center' });
      context.fillText(letter, 100, 100 + size * 0.35);
    });
  expect([...ALPHABET].map(readLetter)).toEqual(sureOf(ALPHABET));
});

test('a clear image is a blank', () => {
  expect(readDrawn(200, () => {})).toEqual({ tile: '?', sure: true });
});

test('an image of no size shows no tile', () => {
  expect(readRackTile({ width: 0, height: 0, data: new Uint8ClampedArray() }).tile).toBeNull();
});
