export interface Layer {
  readonly host: HTMLElement;
  readonly root: ShadowRoot;
  /** Adds the layer to the page, or puts it back where the page has thrown it out or covered it. */
  attach(parent?: Element): void;
}

function addStyles(root: ShadowRoot, css: string): void {
  // Older Firefox lets a content script adopt no sheet, but exempts its style elements from the page's content policy.
  if (import.meta.env.FIREFOX) {
    root.append(Object.assign(document.createElement('style'), { textContent: css }));
    return;
  }
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [sheet];
}

/** An element of ours above the page, into which the page's scripts, styles and content policy cannot reach. */
export function createLayer(name: string, css: string): Layer {
  const host = document.createElement(name);
  // The top layer is above every z-index, and free of the page's transforms and clipping.
  host.popover = 'manual';
  const root = host.attachShadow({ mode: 'closed' });
  // An important rule from inside a shadow root outranks even an important one of the page.
  // A script can select text even in a closed root, and could then read it.
  addStyles(
    root,
    `
    :host { all: initial !important; position: fixed !important; display: block !important; direction: ltr !important }
    :host { user-select: none !important }
    :host::before, :host::after, :host::backdrop { display: none !important }
    ${css}`,
  );
  let shownOver: Element | null = null;
  return {
    host,
    root,
    attach(parent = document.documentElement): void {
      // An element in full screen enters the top layer too, where the latest comer is uppermost.
      if (host.isConnected && host.parentElement === parent && shownOver === document.fullscreenElement) return;
      shownOver = document.fullscreenElement;
      parent.append(host);
      host.showPopover();
    },
  };
}
