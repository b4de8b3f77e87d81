import { createCanvas } from '@napi-rs/canvas';
import { pixelsOf } from '@/cli/picture-files';
import { ALPHABET, BLANK } from '@/game/rules';
import {
  type CORNER_STATES,
  CORNERS,
  MARKED,
  NO_SQUARE,
  PLAIN,
  PREMIUM_LABELS,
  type VALUE_PLACES,
} from '@/reading/picture/model/labels';
import { cornerOf } from '@/reading/picture/model/patch';
import { Pyramid } from '@/reading/picture/pyramid';
import type { Rect } from '@/utils/rect';
import { type DrawnSquare, type DrawnTile, drawBoard, unitSquare, within } from './render/board';
import { recompressed, redrawn } from './render/degrade';
import type { Font } from './render/fonts';
import { fittingHeight, type LabelLettering } from './render/labels';
import { drawBadge, drawClutter, drawCursor, drawOverlays } from './render/ornaments';
import { css } from './render/paint';
import type { Random } from './render/random';
import { randomTheme, type Theme } from './render/theme';
import { type Shares, withRandomTraits } from './render/traits';

/** One square to learn from. Its value and place are left out where they cannot be seen. */
export interface Example {
  readonly pyramid: Pyramid;
  readonly box: Rect;
  /** Set where only this corner of the box is looked at, magnified. */
  readonly corner?: number;
  readonly state?: (typeof CORNER_STATES)[number];
  readonly kind?: string;
  readonly value?: number;
  readonly place?: (typeof VALUE_PLACES)[number];
}

const SIDE = 5;
const MAGNIFIED_SHARE = 0.45;
/** Values are chosen apart from letters, so that a value is evidence of its own. A 1 is the commonest and faintest. */
const DRAWN_VALUES = [0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 5, 6, 7, 8, 8, 9, 10, 10, 12];
/** Letters that are easily taken for one another come up more often. */
const DRAWN_LETTERS = `${ALPHABET}EFPROQQCGDIILT`;
/** Quadruple squares are rare. */
const DRAWN_LABELS = [...PREMIUM_LABELS, ...PREMIUM_LABELS.filter((label) => label[0] !== 'Q')];
/** A board is drawn large enough for the capitals of its letters and of its labels to have this many pixels. */
const [LEAST_LETTER_PIXELS, LEAST_LABEL_PIXELS] = [5.8, 3.5];

/** Each label has a font of its own, so that no two on a board teach the same. */
function randomLettering(random: Random, { label, premiums }: Theme, fonts: readonly Font[]): LabelLettering {
  const lettering = { ...label, font: random.pick(fonts) };
  const { text } = premiums.DW;
  return text.length > 2 ? { ...lettering, height: Math.min(label.height, fittingHeight(text, lettering)) } : lettering;
}

function randomSquare(random: Random, theme: Theme, fonts: readonly Font[], tileShare: number): DrawnSquare {
  const label = random.chance(0.55) ? random.pick(DRAWN_LABELS) : random.chance(0.27) ? MARKED : '';
  if (!random.chance(tileShare)) return { label, lettering: randomLettering(random, theme, fonts) };
  const base = random.pick([
    theme.tile,
    theme.tile,
    theme.opponent ?? theme.tile,
    theme.lastMove,
    theme.lastMove,
    theme.loose,
  ]);
  const style = { ...base, letter: { ...base.letter, font: random.pick(fonts) } };
  if (base === theme.loose && random.chance(0.15)) {
    return { label, tile: { letter: random.pick(['', '', '', BLANK]), value: random.pick([undefined, 0]), style } };
  }
  const isBare = random.chance(0.3) || (theme.hasBareTiles && base !== theme.loose);
  const value = isBare ? undefined : random.pick(DRAWN_VALUES);
  return { label, tile: { letter: random.pick(DRAWN_LETTERS), value, style } };
}

/** How far a point lies inside a box; negative outside. */
function depthIn({ x, y, width, height }: Rect, pointX: number, pointY: number): number {
  return Math.min(pointX - x, x + width - pointX, pointY - y, y + height - pointY);
}

function valueAnswers(tile: DrawnTile, square: Rect, badges: Rect[], view: Rect): Pick<Example, 'value' | 'place'> {
  const [x, y] = [square.x + tile.style.value.x, square.y + tile.style.value.y];
  const cover = Math.max(...badges.map((badge) => depthIn(badge, x, y)));
  if (depthIn(view, x, y) < 0.05) return {};
  if (cover > 0.03) return { place: 'hidden' };
  if (cover > -0.05) return {};
  return tile.value === undefined ? { place: 'absent' } : { value: tile.value, place: tile.style.value.corner };
}

/** Boxes that frame no square: around the board, across two squares, or far too large. */
function wrongBoxes(random: Random, view: Rect): Rect[] {
  const anywhere = (): number => random.below(SIDE - 1);
  const besides = Array.from({ length: 3 }, () =>
    unitSquare(SIDE + random.between(0, view.y + view.height - SIDE - 1), random.between(0, SIDE - 1)),
  );
  const [off, any] = [random.between(0.36, 0.64), random.between(0, 1)];
  const astride = random.chance(0.5)
    ? unitSquare(anywhere() + off, anywhere() + any)
    : unitSquare(anywhere() + any, anywhere() + off);
  const side = random.between(1.9, 3);
  const large = { x: random.between(0, SIDE - side), y: random.between(0, SIDE - side), width: side, height: side };
  return [...besides, random.chance(0.7) ? astride : large];
}

/** Draws a small board in a new theme, with clutter below it, and spoils it as screenshots are spoiled. */
export async function drawExamples(random: Random, fonts: readonly Font[], shares: Shares): Promise<Example[]> {
  const theme = withRandomTraits(randomTheme(random, fonts), random, fonts, shares);
  // Labels other than the usual two capitals have many forms to learn, so their boards leave more squares bare.
  const tileShare = theme.premiums.DL.text === 'DL' ? random.between(0.5, 0.95) : random.between(0.25, 0.7);
  const squares = Array.from({ length: SIDE }, () =>
    Array.from({ length: SIDE }, () => randomSquare(random, theme, fonts, tileShare)),
  );
  // A negative margin cuts the outer squares, as a careless crop does.
  const [left, top, right] = [0, 0, 0].map(() =>
    random.chance(0.15) ? random.between(-0.28, 0) : random.between(0, 0.3),
  );
  const view = { x: -left, y: -top, width: SIDE + left + right, height: SIDE + top + 1.6 };
  const leastPitch = Math.max(
    14,
    LEAST_LETTER_PIXELS / theme.tile.letter.height,
    LEAST_LABEL_PIXELS / theme.label.height,
  );
  const finalPitch = leastPitch * (Math.max(69, leastPitch) / leastPitch) ** random.between(0, 1);
  const drawnPitch = finalPitch * (random.chance(0.5) ? 1 : random.between(0.6, 1.15) * (finalPitch > 36 ? 1 : 1.5));
  let canvas = createCanvas(Math.round(view.width * drawnPitch), Math.round(view.height * drawnPitch));
  const context = canvas.getContext('2d');
  context.fillStyle = css(theme.page);
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(canvas.width / view.width, canvas.height / view.height);
  context.translate(left, top);
  if (random.chance(0.85)) drawClutter(context, random, fonts, { x: 0, y: SIDE, width: SIDE, height: 2 }, theme.page);
  drawBoard(context, random, theme, squares, true);
  if (random.chance(0.25))
    within(context, unitSquare(random.below(SIDE), random.below(SIDE)), () => drawCursor(context, random));
  const badges = Array.from({ length: random.below(5) }, () => {
    const square = unitSquare(random.below(SIDE), random.below(SIDE));
    const badge = within(context, square, () => drawBadge(context, random, theme.label.font, true));
    return { ...badge, x: badge.x + square.x, y: badge.y + square.y };
  });
  drawOverlays(context, random, view, SIDE);
  if (drawnPitch !== finalPitch) canvas = redrawn(canvas, finalPitch / drawnPitch);
  if (random.chance(0.35)) canvas = await recompressed(canvas, random.between(40, 92));

  const pyramid = new Pyramid(pixelsOf(canvas));
  const [scaleX, scaleY] = [canvas.width / view.width, canvas.height / view.height];
  const framed = ({ x, y, width, height }: Rect): Pick<Example, 'pyramid' | 'box'> => ({
    pyramid,
    box: { x: (x + left) * scaleX, y: (y + top) * scaleY, width: width * scaleX, height: height * scaleY },
  });
  const onBoard = squares.flatMap((line, row) =>
    line.map(({ label, tile }, col): Example => {
      const square = unitSquare(row, col);
      const isLabelled = !tile && theme.premiums[label]?.text !== '';
      if (!tile?.letter) return { ...framed(square), kind: (isLabelled && label) || PLAIN };
      if (tile.letter === BLANK) return { ...framed(square), kind: MARKED };
      return { ...framed(square), kind: tile.letter, ...valueAnswers(tile, square, badges, view) };
    }),
  );
  const magnified = onBoard.flatMap(({ box, value, place }): Example[] => {
    if (!place || !random.chance(MAGNIFIED_SHARE)) return [];
    const state = place === 'absent' || place === 'hidden' ? place : 'shown';
    return [{ pyramid, box, value, state, corner: CORNERS.indexOf(theme.tile.value.corner) }];
  });
  return [...onBoard, ...magnified, ...wrongBoxes(random, view).map((box) => ({ ...framed(box), kind: NO_SQUARE }))];
}

/** The box as a reader might frame it: a little off in place and size. */
export function framingOf(random: Random, { box: { x, y, width, height }, corner }: Example): Rect {
  const zoom = 1 + random.near(0.17);
  const [newWidth, newHeight] = [width * zoom * (1 + random.near(0.05)), height * zoom];
  const framing = {
    x: x + (width - newWidth) / 2 + width * random.near(0.09),
    y: y + (height - newHeight) / 2 + height * random.near(0.09),
    width: newWidth,
    height: newHeight,
  };
  return corner === undefined ? framing : cornerOf(framing, corner);
}
