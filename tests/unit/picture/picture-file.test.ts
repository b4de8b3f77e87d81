import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { run } from '@/cli/commands/read';
import { openPicture, pixelsOf } from '@/cli/picture-files';
import { toPosition } from '@/game/position';
import { checkByteCount, checkDimensions, MAX_PICTURE_BYTES } from '@/reading/picture/limits';
import { checkPictureFile, undecodedProblem } from '@/reading/picture/picture-file';
import { canvasFrame } from '@/scripts/stress-reader/screenshots';
import { draw, GAME } from './drawn-game';

function bitmap(width, height) {
  const file = Buffer.alloc(54 + 4 * width * height);
  file.write('BM');
  for (const [at, figure] of [
    [2, file.length],
    [10, 54],
    [14, 40],
    [18, width],
    [22, height],
    [26, 0x20_0001],
  ]) {
    file.writeUInt32LE(figure, at);
  }
  return file;
}

const canvas = draw(GAME, canvasFrame(120));
const FILES = {
  PNG: canvas.toBuffer('image/png'),
  JPEG: canvas.toBuffer('image/jpeg'),
  WebP: canvas.toBuffer('image/webp'),
  GIF: canvas.toBuffer('image/gif'),
  BMP: bitmap(30, 20),
  AVIF: canvas.toBuffer('image/avif'),
};
const codeOf = (bytes) => checkPictureFile(bytes)?.code;

describe.each(Object.entries(FILES))('a %s file', (_, file) => {
  test('passes, with or without bytes after its end', () => {
    expect(codeOf(file)).toBeUndefined();
    expect(codeOf(Buffer.concat([file, Buffer.alloc(100, 7)]))).toBeUndefined();
  });

  test('is named as cut off wherever it is cut', () => {
    const isNamed = (length) => codeOf(file.subarray(0, length)) === 'picture-cut-off';
    fc.assert(fc.property(fc.integer({ min: 20, max: file.length - 8 }), isNamed), { seed: 1 });
  });

  test('gives a problem or passes, whatever follows its signature', () => {
    const check = (length, rest) => {
      const problem = checkPictureFile(Buffer.concat([file.subarray(0, length), rest]));
      expect(problem?.message ?? '.').toMatch(/\.$/);
    };
    const rest = fc.oneof(
      fc.uint8Array({ size: 'large' }),
      fc.nat(255).map((byte) => Buffer.alloc(2000, byte)),
    );
    fc.assert(fc.property(fc.integer({ min: 3, max: 40 }), rest, check), { seed: 1, numRuns: 200 });
  });

  test('never throws, however it is damaged', () => {
    const changes = fc.array(fc.tuple(fc.nat(200), fc.nat(255)), { minLength: 1 });
    const damage = (pairs) => {
      const damaged = Buffer.from(file);
      for (const [at, byte] of pairs) damaged[at] = byte;
      expect(() => checkPictureFile(damaged)).not.toThrow();
    };
    fc.assert(fc.property(changes, damage), { seed: 1, numRuns: 300 });
  });
});

test('empty files, text and other formats are named', () => {
  expect(codeOf(new Uint8Array())).toBe('empty-file');
  expect(codeOf(Buffer.from('BMW cars are no bitmaps'))).toBe('not-a-picture');
  expect(checkPictureFile(Buffer.from('II*\0')).message).toMatch(/TIFF.*PNG or JPEG/);
  expect(undecodedProblem(Buffer.from('\0\0\0\x18ftypheic')).message).toMatch(/HEIC.*PNG or JPEG/);
});

test('the limits are stated, and lie above an 8K screenshot and a 50-megapixel photograph', () => {
  const huge = Buffer.from(FILES.PNG);
  huge.writeUInt32BE(60_000, 16);
  expect(checkPictureFile(huge).message).toMatch(/60000 by 120 pixels, but the limit is/);
  expect(checkByteCount(MAX_PICTURE_BYTES + 1).message).toMatch(/the limit is 200 MB/);
  expect([checkDimensions(7680, 4320), checkDimensions(8192, 6144)]).toEqual([undefined, undefined]);
  expect(checkDimensions(9950, 9950).message).toMatch(/the limit is 52 million pixels/);
});

test('a GIF cannot hide a huge frame behind a small header', () => {
  const frame = [0x2c, 0, 0, 0, 0, 0x10, 0x27, 0x10, 0x27, 0, 2, 1, 0, 0, 0x3b];
  const file = Buffer.concat([Buffer.from('GIF89a'), Buffer.of(1, 0, 1, 0, 0, 0, 0, ...frame)]);
  expect(checkPictureFile(file).message).toMatch(/10000 by 10000 pixels/);
});

test('the read command answers every file with a line, bad ones too', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'pictures-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const good = draw(GAME).toBuffer('image/png');
  const contents = { cut: good.subarray(0, 9000), damaged: Buffer.from(good).fill(9, 24, 28), good };
  for (const [name, bytes] of Object.entries(contents)) writeFileSync(join(folder, name), bytes);
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());

  await run(['cut', 'damaged', 'missing', '.', 'good'].map((name) => join(folder, name)));
  const lines = log.mock.calls.map(([line]) => JSON.parse(line));
  expect(lines).toMatchObject([
    { board: null, reason: expect.stringContaining('cut off') },
    { board: null, reason: expect.stringContaining('damaged') },
    { board: null, reason: expect.stringContaining('no such file') },
    { board: null, reason: expect.stringContaining('folder') },
    { file: join(folder, 'good'), board: GAME.board, rack: GAME.rack, unsure: [], scores: null, tilesLeft: null },
  ]);
  // Programs pipe these lines to the commands that take a position.
  expect(toPosition(lines[4])).toMatchObject({ board: GAME.board, rack: GAME.rack });
});

test.each([
  [1, [0, 0]],
  [2, [2, 0]],
  [3, [2, 1]],
  [4, [0, 1]],
  [5, [0, 0]],
  [6, [1, 0]],
  [7, [1, 2]],
  [8, [0, 2]],
])('a PNG with the Exif orientation %i has its first pixel at %j', async (orientation, [x, y]) => {
  const stored = createCanvas(3, 2);
  stored.getContext('2d').fillRect(0, 0, 1, 1);
  const png = stored.toBuffer('image/png');
  const body = Buffer.from([
    ...Buffer.from('eXIfMM'),
    0,
    42,
    0,
    0,
    0,
    8,
    0,
    1,
    1,
    0x12,
    0,
    3,
    0,
    0,
    0,
    1,
    0,
    orientation,
    0,
    0,
    0,
    0,
    0,
    0,
  ]);
  const chunk = Buffer.concat([Buffer.of(0, 0, 0, body.length - 4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  const folder = mkdtempSync(join(tmpdir(), 'pictures-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'turned.png'), Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]));

  const { width, data } = pixelsOf(await openPicture(join(folder, 'turned.png')));
  expect([width, data.indexOf(255) >> 2]).toEqual([orientation < 5 ? 3 : 2, y * width + x]);
});
