import type { Browser, CDPSession, Page, Target, WebWorker } from 'puppeteer-core';
import { type LaunchOptions, launchBrowser } from '@/cli/harness/launch';
import { waitFor } from '@/cli/harness/wait';
import { type PracticeOptions, practiceUrl } from '@/practice/options';
import { GamePage } from './game-page';
import { PanelPage } from './panel-page';
import { startTestServer, type TestServer } from './test-server';

export interface Tab {
  readonly page: Page;
  readonly game: GamePage;
  readonly panel: PanelPage;
}

/** A browser with the built extension, cut off from the network, and the practice game's server. */
export class Harness {
  constructor(
    readonly server: TestServer,
    readonly browser: Browser,
    readonly extensionId: string,
    private readonly scheme = 'chrome-extension',
  ) {}

  static async start(options: Omit<LaunchOptions, 'server'> = {}): Promise<Harness> {
    const server = await startTestServer();
    try {
      const { browser, extensionId } = await launchBrowser({ ...options, server });
      return new Harness(server, browser, extensionId);
    } catch (error) {
      await server.close();
      throw error;
    }
  }

  async open(url: string): Promise<Tab> {
    const page = await this.browser.newPage();
    await page.goto(url, { timeout: 120_000 });
    return { page, game: new GamePage(page), panel: new PanelPage(page) };
  }

  /** The opponent replies at once, unless `delay` says otherwise. */
  async openGame(options: Partial<PracticeOptions> = {}): Promise<Tab> {
    const tab = await this.open(practiceUrl({ delay: 0, ...options }));
    await tab.game.frame();
    return tab;
  }

  extensionUrl(path: string): string {
    return `${this.scheme}://${this.extensionId}/${path}`;
  }

  async openOptions(): Promise<Page> {
    return (await this.open(this.extensionUrl('options.html'))).page;
  }

  async clickToolbarIcon(page: Page): Promise<void> {
    const extension = await waitFor('the extension', async () =>
      (await this.browser.extensions()).get(this.extensionId),
    );
    // Just after an install or an update, Chrome drops a click that the service worker does not listen for yet.
    await waitFor('the service worker to listen', async () =>
      (await this.serviceWorker()).evaluate('chrome.action.onClicked.hasListeners()'),
    );
    await page.bringToFront();
    await page.triggerExtensionAction(extension);
  }

  /** Waits for a running part of the extension, such as `background.js` or `offscreen.html`. */
  target(path: string): Promise<Target> {
    return waitFor(path, () =>
      this.browser.targets().find((target) => target.url().startsWith(this.extensionUrl(path))),
    );
  }

  serviceWorker(): Promise<WebWorker> {
    return waitFor('the service worker', async () => (await this.target('background.js')).worker());
  }

  async offscreenDocument(): Promise<CDPSession> {
    return (await this.target('offscreen.html')).createCDPSession();
  }

  /** Closes every tab but `kept`. A blank one stays too, or the browser might quit. */
  async closeTabs(kept?: Page): Promise<void> {
    const tabs = (await this.browser.pages()).filter((page) => page !== kept && !page.url().endsWith('offscreen.html'));
    const blank = tabs.find((page) => page.url() === 'about:blank') ?? (await this.browser.newPage());
    await Promise.all(tabs.filter((page) => page !== blank).map((page) => page.close()));
  }

  async close(): Promise<void> {
    await this.browser.close();
    await this.server.close();
  }
}
