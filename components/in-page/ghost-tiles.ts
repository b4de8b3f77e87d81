import { BLANK, tileOf } from '@/game/rules';
import { rectOfSquare } from '@/game/square-rect';
import type { Ghosts } from '@/protocol/messages';
import type { Rect } from '@/utils/rect';
import css from './ghosts.css?inline';
import { createLayer } from './layer';

export interface GhostTiles {
  show(ghosts: Ghosts): void;
  /** Hides them for a moment without forgetting them. */
  veil(isVeiled: boolean): void;
  /** Where they are on the screen now. */
  rects(): Rect[];
}

/** Draws a suggestion on the real board. It takes no pointer events, and follows the board wherever that goes. */
export function createGhostTiles(boardRect: () => Rect | null, signal: AbortSignal): GhostTiles {
  const layer = createLayer('words-with-hints-ghosts', css, 'open');
  const board = Object.assign(document.createElement('div'), { className: 'board', ariaHidden: 'true' });
  layer.root.append(board);
  let shown: Ghosts = null;
  let isVeiled = false;
  let frame = 0;

  // No event covers every way in which a board can move.
  function follow(): void {
    cancelAnimationFrame(frame);
    if (!shown || signal.aborted) {
      layer.host.remove();
      return;
    }
    layer.attach();
    const rect = isVeiled ? null : boardRect();
    board.hidden = rect === null;
    if (rect) {
      const [left, top, width, height] = [rect.x, rect.y, rect.width, rect.height].map((length) => `${length}px`);
      Object.assign(board.style, { left, top, width, height });
    }
    frame = requestAnimationFrame(follow);
  }

  function draw({ size, tiles }: NonNullable<Ghosts>): void {
    board.style.setProperty('--size', String(size));
    board.replaceChildren(
      ...tiles.map(({ row, col, letter }) => {
        const ghost = document.createElement('div');
        ghost.className = tileOf(letter) === BLANK ? 'ghost blank' : 'ghost';
        ghost.textContent = letter.toUpperCase();
        Object.assign(ghost.style, { left: `${(100 * col) / size}%`, top: `${(100 * row) / size}%` });
        return ghost;
      }),
    );
  }

  signal.addEventListener('abort', follow);
  return {
    show(ghosts): void {
      shown = ghosts;
      if (ghosts) draw(ghosts);
      follow();
    },
    veil(hides): void {
      isVeiled = hides;
      follow();
    },
    rects(): Rect[] {
      const rect = isVeiled ? null : boardRect();
      if (!rect || !shown) return [];
      const { size, tiles } = shown;
      return tiles.map((tile) => rectOfSquare(rect, size, tile));
    },
  };
}
