import { isOurs } from '../selectors';

const LONGEST_DRAG_PAUSE_MS = 3000;

/** Returns a test of whether the player is dragging. A dragged tile is on neither the rack nor the board. */
export function watchDragging(signal: AbortSignal, onDrop: () => void): () => boolean {
  let draggingUntil = 0;
  const onPointer = ({ type, buttons, target }: PointerEvent): void => {
    if (type === 'pointermove' && buttons !== 0 && !isOurs(target as Node)) {
      draggingUntil = performance.now() + LONGEST_DRAG_PAUSE_MS;
    } else if (draggingUntil > 0) {
      draggingUntil = 0;
      onDrop();
    }
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    addEventListener(type, onPointer, { capture: true, passive: true, signal });
  }
  return () => performance.now() < draggingUntil;
}
