import { centreOf, gapBetween, grown, holds, mapRect } from '@/utils/rect';
import { drawImageOf, imageKeyOf } from '../page/images';
import { newContext, toDataUrl } from '../page/pixels';
import type { Box } from '../page/snapshot';
import { showsImage } from './cell-content';
import type { VisibleBoard } from './visible-board';

const SQUARE_SIDE = 48;
/** Borders and outlines are not drawn, so lines between the squares stand in for them. */
const GRID_LINE = 4;
const GRID_COLOUR = '#c4cfde';

/** A board whose premiums or tiles are images, drawn again so that the picture reader can read it. */
export interface Repaint {
  /** The key differs whenever an image does. Colours are left out, so that a hover effect causes no new reading. */
  readonly key: string;
  /** Resolves to null where one of the images cannot be loaded. */
  paint(): Promise<string | null>;
}

async function paint({ lattice }: VisibleBoard, boxes: readonly Box[]): Promise<string> {
  const side = SQUARE_SIDE * lattice.xs.length;
  const context = newContext(side, side);
  context.fillStyle = GRID_COLOUR;
  context.fillRect(0, 0, side, side);
  context.font = `bold ${SQUARE_SIDE * 0.36}px sans-serif`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  for (const box of boxes) {
    const target = mapRect(box.rect, lattice.rect, { x: 0, y: 0, width: side, height: side });
    context.fillStyle = box.colour || 'transparent';
    const { x, y, width, height } = grown(target, -GRID_LINE / 2);
    context.fillRect(x, y, width, height);
    if (showsImage(box)) await drawImageOf(box.element, context, target);
    context.fillStyle = 'white';
    context.fillText(box.texts.join(''), centreOf(target).x, centreOf(target).y);
  }
  return toDataUrl(context.canvas);
}

/** Leaves out the tiles that are text, so that one picture serves a whole game. */
export function planRepaint(visible: VisibleBoard): Repaint | undefined {
  const { rect, pitch } = visible.lattice;
  const underTiles = new Set(visible.cells.flatMap(({ tile, boxes }) => (tile ? boxes : [])));
  const boxes = visible.boxes.filter((box) => {
    const isBoardOrPart = box.rect.width < rect.width + 4 * pitch && gapBetween(box.rect, rect) < 0;
    return isBoardOrPart && holds(rect, centreOf(box.rect)) && (box.colour || showsImage(box)) && !underTiles.has(box);
  });
  if (!boxes.some(showsImage)) return undefined;
  const keys = boxes
    .filter(showsImage)
    .map(({ element, rect: { x, y } }) => [Math.round(x - rect.x), Math.round(y - rect.y), imageKeyOf(element)]);
  return { key: keys.join(), paint: () => paint(visible, boxes).catch(() => null) };
}
