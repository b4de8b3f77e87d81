import { MARKED } from '@/reading/picture/model/labels';
import type { Rect } from '@/utils/rect';
import type { LabelLettering } from './labels';
import { drawMarkedSquare } from './ornaments';
import { type Context, fillBox } from './paint';
import type { Random } from './random';
import { drawLetter, drawSquare, drawTileFace, type Joins } from './squares';
import type { Theme, TileStyle } from './theme';

export interface DrawnTile {
  /** Empty for a blank in the rack. */
  readonly letter: string;
  readonly value: number | undefined;
  readonly style: TileStyle;
}

export interface DrawnSquare {
  /** A premium's label, `MARKED`, or empty for a plain square. */
  readonly label: string;
  /** Stands in for the theme's. */
  readonly lettering?: LabelLettering;
  readonly tile?: DrawnTile;
}

/** Runs `draw` with the box as its unit square. */
export function within<Result>(context: Context, { x, y, width, height }: Rect, draw: () => Result): Result {
  context.save();
  context.translate(x, y);
  context.scale(width, height);
  const result = draw();
  context.restore();
  return result;
}

export function unitSquare(row: number, col: number): Rect {
  return { x: col, y: row, width: 1, height: 1 };
}

/** Draws rows of squares from the origin, one unit each. */
export function drawBoard(
  context: Context,
  random: Random,
  theme: Theme,
  squares: readonly (readonly DrawnSquare[])[],
  hasStrangeLabels = false,
): void {
  const eachSquare = (draw: (square: DrawnSquare, row: number, col: number) => void): void => {
    for (const [row, line] of squares.entries()) {
      for (const [col, square] of line.entries()) within(context, unitSquare(row, col), () => draw(square, row, col));
    }
  };
  const border = random.chance(0.5) ? 0 : random.between(0, 0.3);
  fillBox(context, [-border, -border, squares[0].length + 2 * border, squares.length + 2 * border], border, theme.gap);

  const drawUnder = ({ label, lettering = theme.label }: DrawnSquare): void =>
    label === MARKED && !theme.mystery
      ? drawMarkedSquare(context, random, theme, hasStrangeLabels)
      : drawSquare(context, { ...theme, label: lettering }, label);
  eachSquare((square) => square.tile || drawUnder(square));
  eachSquare(({ tile }, row, col) => {
    if (!tile) return;
    const isOpponents = ({ face }: TileStyle): boolean => face === theme.opponent?.face;
    const joined = (down: number, across: number): boolean => {
      const other = squares[row + down]?.[col + across]?.tile?.style;
      return tile.style.merges && other?.merges === true && isOpponents(other) === isOpponents(tile.style);
    };
    const joins: Joins = [joined(-1, 0), joined(0, 1), joined(1, 0), joined(0, -1)];
    drawTileFace(context, random, tile.style, joins);
  });
  eachSquare(({ label, tile }) => {
    if (!tile) return;
    if (label && tile.letter && tile.style.opacity < 1) {
      context.globalAlpha = 1 - tile.style.opacity;
      drawUnder({ label });
      context.globalAlpha = 1;
    }
    drawLetter(context, tile.style, tile.letter, tile.value);
  });
}
