import { sameSquare } from '@/game/board';
import { BLANK, tileOf } from '@/game/rules';
import { rectOfSquare } from '@/game/square-rect';
import { GHOST_COLOUR } from '@/protocol/ghost-colour';
import type { Ghosts } from '@/protocol/host';
import type { Rect } from '@/utils/rect';
import css from './ghosts.css?inline';
import { createLayer } from './layer';

/** After a sign of movement, the board is measured at every frame for this long. */
const MOVING_MS = 300;

export interface GhostTiles {
  show(ghosts: Ghosts | null): void;
  /** Hides them for a moment without forgetting them. */
  hide(isHidden: boolean): void;
  /** Puts them where the board is now. Call it whenever the page may have changed. */
  follow(): void;
  /** Where they are on the screen now. */
  rects(): Rect[];
  /** How often they have been put on the screen. */
  drawCount(): number;
}

function createGhosts({ size, tiles }: NonNullable<Ghosts>): HTMLElement[] {
  return tiles.map(({ row, col, letter }) => {
    const ghost = document.createElement('div');
    ghost.className = tileOf(letter) === BLANK ? 'ghost blank' : 'ghost';
    ghost.textContent = letter.toUpperCase();
    Object.assign(ghost.style, { left: `${(100 * col) / size}%`, top: `${(100 * row) / size}%` });
    return ghost;
  });
}

/** Draws a suggestion on the real board. It takes no pointer events, and follows the board wherever that goes. */
export function createGhostTiles(boardRect: () => Rect | null, signal: AbortSignal): GhostTiles {
  const layer = createLayer('words-with-hints-ghosts', css);
  // Being inert hides the letters from screen readers, and from a script that searches the page's text.
  const board = Object.assign(document.createElement('div'), { className: 'board', inert: true });
  board.style.setProperty('--ghost-colour', `rgb(${GHOST_COLOUR})`);
  layer.root.append(board);
  let shown: Ghosts | null = null;
  let isHidden = false;
  let drawCount = 0;
  let placedAt: string | undefined;
  let movedAt = 0;
  let frame = 0;

  function place(rect: Rect | null): void {
    const lengths = rect ? [rect.x, rect.y, rect.width, rect.height].map((length) => `${length}px`) : [];
    if (String(lengths) === placedAt) return;
    placedAt = String(lengths);
    movedAt = performance.now();
    board.hidden = rect === null;
    if (!rect) return;
    drawCount++;
    const [left, top, width, height] = lengths;
    Object.assign(board.style, { left, top, width, height });
  }

  function follow(): void {
    cancelAnimationFrame(frame);
    if (!shown || signal.aborted) {
      layer.host.remove();
      placedAt = undefined;
      return;
    }
    layer.attach();
    place(isHidden ? null : boardRect());
    // A hidden tab draws no frames, so waiting for one costs nothing there.
    if (document.hidden || performance.now() - movedAt < MOVING_MS) frame = requestAnimationFrame(follow);
  }

  function draw(ghosts: NonNullable<Ghosts>): void {
    const { size, tiles, laid, isDoubtful } = ghosts;
    board.classList.toggle('doubtful', isDoubtful);
    // A ghost can fade only if its element stays.
    if (JSON.stringify([size, tiles]) !== JSON.stringify([shown?.size, shown?.tiles])) {
      board.style.setProperty('--size', String(size));
      board.replaceChildren(...createGhosts(ghosts));
    }
    for (const [index, tile] of tiles.entries()) {
      const isLaid = laid.some((square) => sameSquare(square, tile));
      board.children[index].classList.toggle('laid', isLaid);
    }
  }

  function onSignOfMovement(): void {
    movedAt = performance.now();
    if (shown) follow();
  }

  signal.addEventListener('abort', follow);
  for (const type of ['scroll', 'resize', 'fullscreenchange', 'transitionrun', 'animationstart'])
    addEventListener(type, onSignOfMovement, { capture: true, passive: true, signal });
  return {
    show(ghosts): void {
      if (ghosts) draw(ghosts);
      shown = ghosts;
      follow();
    },
    hide(hides): void {
      isHidden = hides;
      follow();
    },
    follow,
    rects(): Rect[] {
      // What is drawn must agree with the answer, and the board may have moved since it was last measured.
      follow();
      const rect = shown && !isHidden ? boardRect() : null;
      if (!rect || !shown) return [];
      const { size, tiles } = shown;
      return tiles.map((tile) => rectOfSquare(rect, size, tile));
    },
    drawCount: () => drawCount,
  };
}
