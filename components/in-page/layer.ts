export interface Layer {
  readonly host: HTMLElement;
  readonly root: ShadowRoot;
  /** Adds the layer to the page, or puts it back where the page has thrown it out. */
  attach(): void;
}

/** An element of ours above the page, which neither the page's styles nor its content policy can reach. */
export function createLayer(name: string, css: string, mode: ShadowRootMode): Layer {
  const host = document.createElement(name);
  // The top layer is above every z-index, and free of the page's transforms and clipping.
  host.popover = 'manual';
  const root = host.attachShadow({ mode });
  const sheet = new CSSStyleSheet();
  // An important rule from inside a shadow root outranks even an important one of the page.
  sheet.replaceSync(`
    :host { all: initial !important; position: fixed !important; display: block !important; direction: ltr !important }
    :host::before, :host::after, :host::backdrop { display: none !important }
    ${css}`);
  root.adoptedStyleSheets = [sheet];
  return {
    host,
    root,
    attach(): void {
      if (host.isConnected) return;
      document.documentElement.append(host);
      host.showPopover();
    },
  };
}
