// While a part of the page is in full screen, or a modal dialog is open, Chrome gives no input to anything outside it.

/** These elements draw no children. */
const CHILDLESS = 'iframe, canvas, video, img, object, embed';

export function partInFullScreen(): HTMLElement | null {
  const element = document.fullscreenElement;
  return element instanceof HTMLElement && element !== document.documentElement ? element : null;
}

const takesChildren = (element: Element): boolean => !element.matches(CHILDLESS) && !element.shadowRoot;

/** The element inside which the panel gets input. */
export function activeContainer(): Element {
  const container = [...document.querySelectorAll('dialog:modal')].at(-1) ?? partInFullScreen();
  return container && takesChildren(container) ? container : document.documentElement;
}

/** Whether the panel can be seen and not used. */
export function isPanelLockedOut(): boolean {
  const part = partInFullScreen();
  return part !== null && !takesChildren(part);
}
