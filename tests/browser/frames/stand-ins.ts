import type { Page } from 'puppeteer';
import { onTestFinished } from 'vitest';
import type { Harness, Tab } from '@/tests/support/browser/harness';
import { inExtension } from '../harness/storage';
import { PLAIN_BOARD, STYLE, TEXT_RACK } from '../pages/element-pages';
import { POSITION, pageOf } from '../pages/position';
import { Controls } from '../panel/controls';

export const GAME: string = pageOf(STYLE + PLAIN_BOARD + TEXT_RACK);

export function framing(src: string, attributes = ''): string {
  return `<!doctype html><title>Game</title><body style="margin: 0"><iframe src="${src}" ${attributes} style="display: block; width: 100%; height: 100vh; border: 0"></iframe>`;
}

/** Serves each address a page that frames the next, and the last one `inside`. */
export function serveNested(harness: Harness, addresses: readonly string[], inside = GAME): void {
  for (const [index, address] of addresses.entries()) {
    harness.server.serve(address, index + 1 < addresses.length ? framing(addresses[index + 1]) : inside);
  }
}

export async function openTab(harness: Harness, address: string): Promise<Tab & { readonly controls: Controls }> {
  const tab = await harness.open(address);
  return { ...tab, controls: new Controls(tab.page) };
}

export async function expectGameRead({ panel }: Tab, reader = 'elements'): Promise<void> {
  await panel.waitUntil(
    `the game, read by ${reader}`,
    (state) => state.board.join() === POSITION.board.join() && state.suggestions.length > 0 && state.reader === reader,
  );
}

/** The files of ours that have run in a tab's top frame. */
export async function scriptsIn(page: Page): Promise<string[]> {
  const session = await page.createCDPSession();
  const names: string[] = [];
  session.on('Debugger.scriptParsed', ({ url }) => names.push(...(/content-scripts\/(.+)/.exec(url)?.slice(1) ?? [])));
  await session.send('Debugger.enable');
  await session.detach();
  return names;
}

/** No test can press Chrome's own prompt. Allowing hosts under Site access first makes Chrome skip it. */
export async function skipPromptFor(harness: Harness, tab: Tab, origins: readonly string[]): Promise<void> {
  const patterns = origins.map((origin) => `${origin}/*`);
  const { page } = await harness.open('chrome://extensions/');
  for (const pattern of patterns) {
    await page.evaluate(`chrome.developerPrivate.addHostPermission('${harness.extensionId}', '${pattern}')`);
  }
  await tab.page.bringToFront();
  // The browser is shared, and other tests need these hosts to be unknown.
  onTestFinished(async () => {
    await inExtension(harness, `chrome.permissions.remove({ origins: ${JSON.stringify(patterns)} })`).catch(() => {});
  });
}
