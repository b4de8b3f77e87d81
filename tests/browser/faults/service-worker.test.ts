import { describe, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { expectTopPlay, startOwnBrowser } from '../harness/use-harness';
import { moveOn, usePanel } from '../panel/use-panel';
import { closeOffscreenDocument, stopServiceWorker } from './extension-parts';

/**
 * Chrome keeps a restarted service worker paused while another test's debugger is attached to it, and Puppeteer may hand
 * the next test the stopped one. So these tests share no browser.
 */
async function openInOwnBrowser() {
  const { harness } = await startOwnBrowser();
  const tab = await usePanel(harness).openSolved();
  await tab.controls.waitUntilSettled();
  return { harness: harness(), tab };
}

describe('suggestions come back after the service worker is stopped', () => {
  test('while idle', async () => {
    const { harness, tab } = await openInOwnBrowser();
    await stopServiceWorker(harness);
    await moveOn(tab);
    await expectTopPlay(tab);
  });

  test('with a new position in its hands', async () => {
    const { harness, tab } = await openInOwnBrowser();
    const worker = await harness.serviceWorker();
    await worker.evaluate(
      'self.held = ""; chrome.tabs.sendMessage = (_, message) => new Promise(() => { self.held += JSON.stringify(message) }); 0',
    );
    await moveOn(tab);
    await waitFor('the position to be held', () => worker.evaluate('self.held.includes("DEGINOS")'));
    await stopServiceWorker(harness);
    await expectTopPlay(tab);
  });

  test('while it opens the offscreen document', async () => {
    const { harness, tab } = await openInOwnBrowser();
    const worker = await harness.serviceWorker();
    await worker.evaluate('chrome.offscreen.createDocument = () => new Promise(() => { self.isAsked = true }); 0');
    await closeOffscreenDocument(harness);
    await moveOn(tab);
    await waitFor('the request', () => worker.evaluate('self.isAsked'));
    await stopServiceWorker(harness);
    await expectTopPlay(tab);
  });
});
