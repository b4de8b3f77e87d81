import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';

export const TABS = ['Plays', 'Finder', 'Tiles', 'Words', 'Games'] as const;
export type Tab = (typeof TABS)[number];

export function TabList({ current, onPick }: { current: Tab; onPick(tab: Tab): void }): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    const distance = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!distance) return;
    event.preventDefault();
    const index = (TABS.indexOf(current) + distance + TABS.length) % TABS.length;
    onPick(TABS[index]);
    ((event.currentTarget as Element).children[index] as HTMLElement).focus();
  };
  return (
    <div role="tablist" aria-label="Tools" class="tabs" onKeyDown={onKeyDown}>
      {TABS.map((tab) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          type="button"
          role="tab"
          aria-selected={tab === current}
          aria-controls={`view-${tab}`}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => onPick(tab)}
        >
          {tab}
        </button>
      ))}
    </div>
  );
}

interface ViewProps {
  readonly tab: Tab;
  readonly isShown: boolean;
  readonly children: ComponentChildren;
}

/** Is mounted when first shown, and stays so while hidden, so that nothing typed is lost. */
export function TabView({ tab, isShown, children }: ViewProps): JSX.Element {
  const wasShown = useRef(false);
  wasShown.current ||= isShown;
  return (
    <div role="tabpanel" id={`view-${tab}`} aria-labelledby={`tab-${tab}`} class="view" hidden={!isShown}>
      {wasShown.current && children}
    </div>
  );
}
