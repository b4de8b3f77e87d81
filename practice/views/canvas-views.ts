import { RACK_SIZE } from '@/game/rules';
import type { Rect } from '@/utils/rect';
import { type Client, PAGE_ORIGIN } from '../options';
import { drawBoard, drawRack, newCanvasContext, RACK_SHARE, rackSlot } from './art';
import { imageRack, textRack } from './racks';
import { make, rectsOf, type View } from './view';
import { webglScreen } from './webgl';

async function plainScreen(
  canvas: HTMLCanvasElement,
  isTainted: boolean,
): Promise<(picture: HTMLCanvasElement) => void> {
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  const foreign = isTainted ? make('img', { src: `${PAGE_ORIGIN}/icon.svg` }) : null;
  await foreign?.decode();
  return (picture) => {
    if (foreign) context.drawImage(foreign, 0, 0);
    context.drawImage(picture, 0, 0);
  };
}

export async function canvasView(client: Client): Promise<View> {
  const hasKnownIds = ['web', 'webgl', 'tainted'].includes(client);
  const rack = client === 'canvas-only' ? null : hasKnownIds ? imageRack() : textRack();
  const canvas = make('canvas', hasKnownIds ? { id: 'wwf-renderer-canvas' } : {});
  const holder = make(
    'div',
    { class: rack ? 'field' : 'field tall', ...(hasKnownIds && { id: 'wwf-gameboard' }) },
    canvas,
  );
  const show = client === 'webgl' ? webglScreen(canvas) : await plainScreen(canvas, client === 'tainted');

  const boardRect = (): Rect => {
    const { x, y, width } = canvas.getBoundingClientRect();
    return { x, y, width, height: width };
  };
  return {
    elements: rack ? [holder, rack.element] : [holder],
    boardRect,
    draw(controller): void {
      const side = Math.max(1, Math.round(boardRect().width * devicePixelRatio));
      const context = newCanvasContext(side, rack ? side : Math.round(side * (1 + RACK_SHARE)));
      drawBoard(context, controller, side);
      if (rack) rack.draw(controller);
      else drawRack(context, controller, side);
      if (canvas.width !== side) Object.assign(canvas, { width: side, height: context.canvas.height });
      show(context.canvas);
    },
    slotRects(): Rect[] {
      if (rack) return rectsOf(rack.element.children);
      const { x, y, width } = boardRect();
      return Array.from({ length: RACK_SIZE }, (_, slot) => rackSlot(slot, width)).map((rect) => ({
        ...rect,
        x: x + rect.x,
        y: y + rect.y,
      }));
    },
  };
}
