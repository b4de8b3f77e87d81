import type { RefObject } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Square } from '@/game/board';
import type { Point } from '@/utils/rect';

/** A finger moves about this many pixels in a tap. */
const LEAST_DRAG = 8;

export interface TileDrag {
  /** The tile in the air, and where it is within the area. */
  readonly dragged: (Point & { readonly slot: number }) | null;
  readonly handlers: Record<
    'onPointerDown' | 'onPointerMove' | 'onPointerUp' | 'onPointerCancel',
    (event: PointerEvent) => void
  >;
  /** The click that ends a drag is no tap. */
  isTap(): boolean;
}

interface Options {
  /** Holds the board and the rack. */
  readonly area: RefObject<HTMLElement | null>;
  readonly grid: RefObject<HTMLTableElement | null>;
  slotAt(target: Element): number | undefined;
  onDrop(slot: number, square: Square | null): void;
}

function squareUnder(grid: HTMLTableElement | null, { clientX, clientY }: PointerEvent): Square | null {
  if (!grid) return null;
  const { x, y, width, height } = grid.getBoundingClientRect();
  const size = grid.rows.length;
  const [row, col] = [(clientY - y) / height, (clientX - x) / width].map((share) => Math.floor(share * size));
  return Math.min(row, col) >= 0 && Math.max(row, col) < size ? { row, col } : null;
}

/** Pointer events serve mouse and finger alike, which the browser's own drag and drop does not. */
export function useTileDrag({ area, grid, slotAt, onDrop }: Options): TileDrag {
  const [dragged, setDragged] = useState<TileDrag['dragged']>(null);
  const press = useRef<(Point & { slot: number }) | null>(null);
  const hasMoved = useRef(false);
  const end = (): void => {
    press.current = null;
    setDragged(null);
    // The click, if one comes, follows in the same task.
    setTimeout(() => {
      hasMoved.current = false;
    });
  };
  return {
    dragged,
    isTap: () => !hasMoved.current,
    handlers: {
      onPointerDown({ target, button, clientX: x, clientY: y }): void {
        const slot = button === 0 ? slotAt(target as Element) : undefined;
        press.current = slot === undefined ? null : { slot, x, y };
      },
      onPointerMove({ pointerId, clientX, clientY }): void {
        if (!press.current || !area.current) return;
        const { slot, x, y } = press.current;
        if (!hasMoved.current && Math.hypot(clientX - x, clientY - y) < LEAST_DRAG) return;
        hasMoved.current = true;
        area.current.setPointerCapture(pointerId);
        const box = area.current.getBoundingClientRect();
        setDragged({ slot, x: clientX - box.x, y: clientY - box.y });
      },
      onPointerUp(event): void {
        if (press.current && hasMoved.current) onDrop(press.current.slot, squareUnder(grid.current, event));
        end();
      },
      onPointerCancel: end,
    },
  };
}
