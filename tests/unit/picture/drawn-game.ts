import type { Canvas } from '@napi-rs/canvas';
import { loadReader } from '@/cli/load-reader';
import { pixelsOf } from '@/cli/picture-files';
import { emptyBoard, type PlacedTile, withTiles } from '@/game/board';
import type { Reading } from '@/game/reading';
import { WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import type { PictureResult } from '@/protocol/picture';
import type { Colour } from '@/reading/picture/colour';
import { type PictureOptions, readPicture } from '@/reading/picture/read-picture';
import type { Game } from '@/scripts/stress-reader/games';
import { drawScreenshot, type Frame, type Styling } from '@/scripts/stress-reader/screenshots';
import { type Font, loadUnseenFonts } from '@/scripts/train-reader/render/fonts';
import { WHITE } from '@/scripts/train-reader/render/paint';
import { Random } from '@/scripts/train-reader/render/random';
import type { Theme, TileStyle } from '@/scripts/train-reader/render/theme';

await loadReader();

export const fonts: Font[] = loadUnseenFonts();

export function across(row: number, col: number, letters: string): PlacedTile[] {
  return [...letters].map((letter, index) => ({ row, col: col + index, letter }));
}

export function down(row: number, col: number, letters: string): PlacedTile[] {
  return [...letters].map((letter, index) => ({ row: row + index, col, letter }));
}

export const GAME: Game = {
  board: withTiles(emptyBoard(15), [
    ...across(7, 4, 'QUIcKLY'),
    ...down(3, 6, 'JUMPING').slice(0, 4),
    ...down(8, 6, 'NG'),
    ...down(8, 9, 'OVED'),
    ...across(11, 10, 'WARF'),
  ]),
  premiums: WWF_LAYOUTS.classic,
  rack: 'BX?ZETH',
  lastMove: across(11, 10, 'WARF'),
  pending: [],
};

export const WINDOW: Frame = {
  width: 1100,
  height: 800,
  board: { x: 203, y: 61, width: 570, height: 570 },
  firstSlot: { x: 271, y: 660, width: 62, height: 62 },
};

/** Makes a plain, light theme in a font that the model never saw. */
export function plainStyling(tileChanges: Partial<TileStyle> = {}, family = 'rubik'): Styling {
  const font = fonts.find(({ name }) => name.startsWith(`${family}-latin-600`)) as Font;
  const finish = { inset: 0.05, radius: 0.15, fade: 0, rimWidth: 0, rimShade: -0.35, lip: 0 };
  const tile: TileStyle = {
    finish: { ...finish, inset: 0, rimWidth: 0.03 },
    face: [240, 200, 120],
    ink: [40, 30, 30],
    merges: true,
    opacity: 1,
    gloss: 0,
    grain: 0,
    pattern: 0,
    letterShadow: 0,
    letter: { font, height: 0.48, maxWidth: 0.7, stretch: 1, x: 0.46, y: 0.57 },
    value: { font, height: 0.18, maxWidth: 0.27, stretch: 1, corner: 'top-right', x: 0.82, y: 0.2, alpha: 1 },
    ...tileChanges,
  };
  const faces: Record<string, Colour> = {
    DL: [60, 130, 200],
    TL: [70, 150, 80],
    QL: [20, 140, 150],
    DW: [200, 70, 80],
    TW: [220, 120, 40],
    QW: [130, 70, 170],
  };
  const theme: Theme = {
    page: [90, 100, 120],
    gap: [196, 202, 210],
    plain: [236, 238, 240],
    finish,
    premiums: Object.fromEntries(Object.entries(faces).map(([text, face]) => [text, { face, text, ink: WHITE }])),
    label: { font, height: 0.3, maxWidth: 0.72, stretch: 1 },
    tile,
    lastMove: { ...tile, ink: WHITE },
    loose: { ...tile, merges: false, finish: { ...finish, inset: 0.02, rimWidth: 0.04 } },
  };
  return { theme, fonts, hasValues: true };
}

export function draw(game: Game, frame: Frame = WINDOW, styling: Styling = plainStyling()): Canvas {
  return drawScreenshot(new Random(1), game, frame, styling).canvas;
}

export function read(canvas: Canvas, options?: PictureOptions): PictureResult {
  return readPicture(pixelsOf(canvas), options);
}

export function readingOf(canvas: Canvas, options?: PictureOptions): Reading {
  const result = read(canvas, options);
  if (!result.ok) throw new Error(result.problem.message);
  return result.reading;
}
