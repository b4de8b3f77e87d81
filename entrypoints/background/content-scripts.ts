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

/** The top frame's reader comes with the panel, since it says what frames the page has. */
export async function injectPanel(tabId: number): Promise<void> {
  await browser.scripting.executeScript({ target: { tabId }, files: [PANEL_SCRIPT, FRAME_SCRIPT], ...AT_ONCE });
}
