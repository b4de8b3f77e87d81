import { browser } from 'wxt/browser';

/** What a frame needs to be read. The game object lives in the page's own script world. */
export const READER_SCRIPTS = [
  { file: '/content-scripts/game-object.js', world: 'MAIN' },
  { file: '/content-scripts/frame.js', world: 'ISOLATED' },
] as const;

/** Chrome passes over the frames that we have no permission for. */
export async function injectReaders(tabId: number): Promise<void> {
  for (const { file, world } of READER_SCRIPTS) {
    await browser.scripting.executeScript({ target: { tabId, allFrames: true }, files: [file], world });
  }
}

export async function injectPanel(tabId: number): Promise<void> {
  await browser.scripting.executeScript({ target: { tabId }, files: ['/content-scripts/panel.js'] });
}
