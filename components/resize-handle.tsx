import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MAX_PANEL_WIDTH, MIN_PANEL_WIDTH, type Settings } from '@/protocol/settings';
import { classes } from './common/classes';

const KEY_STEP = 20;

interface Props {
  readonly side: Settings['side'];
  readonly width: number;
  /** The width under the pointer while it drags, and null once it has let go. */
  onDrag(width: number | null): void;
  /** Null asks for the usual width. */
  onResize(width: number | null): void;
}

const allowed = (width: number): number => Math.round(Math.min(MAX_PANEL_WIDTH, Math.max(MIN_PANEL_WIDTH, width)));

/** The panel's inner edge. Dragging it or pressing the arrows sets the width, and a double click or Enter resets it. */
export function ResizeHandle({ side, width, onDrag, onResize }: Props): JSX.Element {
  const [grip, setGrip] = useState<{ x: number; width: number } | null>(null);
  const widening = side === 'left' ? 1 : -1;
  const widthAt = ({ clientX }: PointerEvent): number | null =>
    grip && clientX !== grip.x ? allowed(grip.width + widening * (clientX - grip.x)) : null;
  const letGo = (): void => {
    setGrip(null);
    onDrag(null);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key];
    if (!step && event.key !== 'Enter') return;
    event.preventDefault();
    onResize(step ? allowed(width + widening * step) : null);
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: an hr takes no input.
    <div
      class={classes('resize-handle', grip && 'dragged')}
      role="separator"
      tabIndex={0}
      aria-label="Panel width"
      aria-orientation="vertical"
      aria-valuemin={MIN_PANEL_WIDTH}
      aria-valuemax={MAX_PANEL_WIDTH}
      aria-valuenow={width}
      title="Drag to resize. Double-click for the usual width."
      onKeyDown={onKeyDown}
      onDblClick={() => onResize(null)}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        event.preventDefault();
        setGrip({ x: event.clientX, width });
      }}
      onPointerMove={(event) => grip && onDrag(widthAt(event))}
      onPointerUp={(event) => {
        const dragged = widthAt(event);
        if (dragged !== null) onResize(dragged);
        letGo();
      }}
      onPointerCancel={letGo}
    />
  );
}
