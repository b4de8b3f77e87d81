import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { CalloutAction } from './common/callout';
import { IconButton } from './common/icon';
import { useFocusRequest } from './common/use-focus-request';

/** What the player seldom needs. It closes on a choice, on Escape, and when the focus leaves it. */
export function Menu({ items }: { items: readonly CalloutAction[] }): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const focus = useFocusRequest(root);
  const [isOpen, setOpen] = useState(false);
  const toggle = (): void => {
    setOpen(!isOpen);
    focus('.menu-item', '.icon-button');
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const distance = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!isOpen || (!distance && event.key !== 'Escape')) return;
    event.preventDefault();
    const buttons = [...(root.current?.querySelectorAll<HTMLElement>('.menu-item') ?? [])];
    if (distance) buttons.at((buttons.indexOf(event.target as HTMLElement) + distance) % buttons.length)?.focus();
    else toggle();
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the buttons inside it.
    <div
      ref={root}
      class="menu"
      onKeyDown={onKeyDown}
      // Safari would move the focus out of the menu, which would close it before the click.
      onMouseDown={(event) => event.preventDefault()}
      onFocusOut={({ relatedTarget }) => root.current?.contains(relatedTarget as Node | null) || setOpen(false)}
    >
      <IconButton name="menu" label="Menu" expanded={isOpen} onClick={toggle} />
      {isOpen && (
        <div class="menu-items">
          {items.map(({ label, run }) => (
            <button
              key={label}
              type="button"
              class="menu-item"
              onClick={() => {
                root.current?.querySelector<HTMLElement>('.icon-button')?.focus();
                setOpen(false);
                run();
              }}
            >
              {label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
