import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { run } from '@/cli/commands/read';
import { emptyBoard, withTiles } from '@/game/board';
import { SCRABBLE } from '@/game/rule-sets/scrabble';
import { WORDFEUD } from '@/game/rule-sets/wordfeud';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { canvasFrame, phoneFrame } from '@/scripts/stress-reader/screenshots';
import { redrawn } from '@/scripts/train-reader/render/degrade';
import { fittingHeight } from '@/scripts/train-reader/render/labels';
import { Random } from '@/scripts/train-reader/render/random';
import { across, draw, GAME, plainStyling, readingOf } from './drawn-game';

const PHONE = phoneFrame(new Random(1), 750);
const { board, premiums, rack } = GAME;

describe('premiums', () => {
  test.each([
    ['L2', 'L3', 'W2', 'W3'],
    ['2L', '3L', '2W', '3W'],
    ['2xL', '3xL', '2xW', '3xW'],
    ['DLS', 'TLS', 'DWS', 'TWS'],
    ['Double\nLetter', 'Triple\nLetter', 'Double\nWord', 'Triple\nWord'],
    ['DOUBLE\nLETTER\nSCORE', 'TRIPLE\nLETTER\nSCORE', 'DOUBLE\nWORD\nSCORE', 'TRIPLE\nWORD\nSCORE'],
  ])('may be labelled %j and so on', (...texts) => {
    const styling = plainStyling();
    const { theme } = styling;
    for (const [index, label] of ['DL', 'TL', 'DW', 'TW'].entries()) theme.premiums[label].text = texts[index];
    theme.label.height = Math.min(0.3, fittingHeight(texts[2], theme.label));
    expect(readingOf(draw(GAME, canvasFrame(750), styling))).toMatchObject({ board, premiums, unsure: [] });
  });

  test('count on the centre square', () => {
    const game = { ...GAME, board: emptyBoard(15), lastMove: [], premiums: withTiles(premiums, across(7, 7, 'D')) };
    const reading = readingOf(draw(game));
    expect(reading).toMatchObject({ premiums: game.premiums, unsure: [] });
    expect(reading.otherGame).toBeUndefined();
  });

  test('are marked where two colours have one label', () => {
    const styling = plainStyling();
    styling.theme.premiums.TL.text = 'DL';
    const { unsure } = readingOf(draw(GAME, canvasFrame(600), styling));
    expect(unsure).toContainEqual({ row: 0, col: 6 });
    expect(unsure).toContainEqual({ row: 1, col: 2 });
  });
});

describe('tiles', () => {
  test('may have a style for each player', () => {
    const styling = plainStyling();
    styling.theme.opponent = { ...styling.theme.tile, face: [190, 100, 190], ink: [60, 10, 70], grain: 0.08 };
    expect(readingOf(draw(GAME, PHONE, styling))).toMatchObject({ board, rack, pending: [], unsure: [] });
  });

  test('may have small letters', () => {
    const { letter, value } = plainStyling().theme.tile;
    const styling = plainStyling({
      merges: false,
      letter: { ...letter, height: 0.3, x: 0.45, y: 0.5 },
      value: { ...value, height: 0.16, x: 0.68, y: 0.36 },
    });
    expect(readingOf(draw(GAME, PHONE, styling))).toMatchObject({ board, rack });
  });

  test('do not turn into blanks where a small picture loses their values', () => {
    const styling = plainStyling();
    const { lastMove } = styling.theme;
    lastMove.value = { ...lastMove.value, height: 0.12, alpha: 0.3 };
    expect(readingOf(redrawn(draw(GAME, PHONE, styling), 0.39))).toMatchObject({ board, rack });
  });
});

describe('another game', () => {
  const scrabble = () =>
    draw({ ...GAME, premiums: SCRABBLE.boards[0].layouts[0] }, PHONE, { ...plainStyling(), values: SCRABBLE.values });

  test('is known by its values, and is read whole all the same', () => {
    const reading = readingOf(draw(GAME, PHONE, { ...plainStyling(), values: WORDFEUD.values }));
    expect(reading).toMatchObject({ otherGame: 'values', board, premiums: WWF_LAYOUTS.classic, rack });
  });

  test('is known by its layout, unless the values are this game’s', () => {
    const game = { ...GAME, premiums: SCRABBLE.boards[0].layouts[0] };
    expect(readingOf(draw(game, PHONE, { ...plainStyling(), hasValues: false })).rules).toBe('scrabble');
    expect(readingOf(draw(game, PHONE)).rules).toBeUndefined();
  });

  test('is refused by the read command, unless its rules are allowed', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'pictures-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, 'other.png');
    writeFileSync(file, scrabble().toBuffer('image/png'));
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());

    await run([file]);
    await run(['--any-game', file]);
    await run(['--rules', 'auto', file]);
    await run(['--rules', 'wordfeud', file]);
    expect(log.mock.calls.map(([line]) => JSON.parse(line))).toMatchObject([
      { file, board: null, reason: expect.stringContaining('another game') },
      { file, board, rack },
      { file, board, rack, rules: 'scrabble' },
      { file, board, rack, rules: 'wordfeud' },
    ]);
  });
});
