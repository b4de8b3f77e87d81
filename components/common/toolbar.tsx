import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  readonly label: string;
  readonly class?: string;
  readonly children: ComponentChildren;
}

/** A row of buttons that is one stop for Tab. The arrow keys move along it. */
export function Toolbar({ label, class: className = 'controls', children }: Props): JSX.Element {
  const bar = useRef<HTMLDivElement>(null);
  const stop = useRef<HTMLElement | null>(null);
  const buttons = (): HTMLElement[] => [...(bar.current?.querySelectorAll('button') ?? [])];
  const markStop = (): void => {
    const all = buttons();
    const chosen = all.find((button) => button === stop.current) ?? all[0];
    for (const button of all) button.tabIndex = button === chosen ? 0 : -1;
  };
  useLayoutEffect(markStop);

  const onKeyDown = (event: KeyboardEvent): void => {
    const distance = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!distance) return;
    event.preventDefault();
    const all = buttons();
    all.at((all.indexOf(event.target as HTMLElement) + distance) % all.length)?.focus();
  };
  const onFocusIn = ({ target }: FocusEvent): void => {
    stop.current = target as HTMLElement;
    markStop();
  };
  return (
    <div ref={bar} role="toolbar" aria-label={label} class={className} onKeyDown={onKeyDown} onFocusIn={onFocusIn}>
      {children}
    </div>
  );
}
