import { browser } from 'wxt/browser';

export const PANEL_SCRIPT = '/content-scripts/panel.js';
const FRAME_SCRIPT = '/content-scripts/frame.js';

/** What a frame needs to be read. The game object lives in the page's own script world. */
export const READER_SCRIPTS = [
  { file: '/content-scripts/game-object.js', world: 'MAIN' },
  { file: FRAME_SCRIPT, world: 'ISOLATED' },
] as const;

/** Chrome would otherwise wait until every frame has loaded, which a lazy one never does. */
const AT_ONCE = { injectImmediately: true } as const;

/** Chrome passes over the frames that we have no permission for. */
export async function injectReaders(tabId: number): Promise<void> {
  await Promise.all(
    READER_SCRIPTS.map(({ file, world }) =>
      browser.scripting.executeScript({ target: { tabId, allFrames: true }, files: [file], world, ...AT_ONCE }),
    ),
  );
}

async function injectInTopFrame(tabId: number, files: (typeof PANEL_SCRIPT | typeof FRAME_SCRIPT)[]): Promise<void> {
  await browser.scripting.executeScript({ target: { tabId }, files, ...AT_ONCE });
}

export const injectPanel = (tabId: number): Promise<void> => injectInTopFrame(tabId, [PANEL_SCRIPT]);

/** The top frame's reader says what frames the page has. */
export const injectPanelAndTopReader = (tabId: number): Promise<void> =>
  injectInTopFrame(tabId, [PANEL_SCRIPT, FRAME_SCRIPT]);
