import type { Page } from 'puppeteer';
import { waitFor } from '@/cli/harness/wait';
import type { Harness } from '@/tests/support/browser/harness';

/** Does what a player does outside the page. WebDriver has no commands for that, so Firefox's own modules are called. */
export class BrowserControls {
  private constructor(
    private readonly harness: Harness,
    private readonly page: Page,
  ) {}

  static async open(harness: Harness): Promise<BrowserControls> {
    return new BrowserControls(harness, await openOwnPage(harness, 'about:support'));
  }

  async clickToolbarIcon(): Promise<void> {
    await this.run(
      'ExtensionParent.apiManager.global.browserActionFor(extension).triggerAction(browsingContext.topChromeWindow)',
    );
  }

  async suspendBackground(): Promise<void> {
    await this.run(
      'await extension.terminateBackground({ disableResetIdleForTest: true, ignoreDevToolsAttached: true })',
    );
  }

  async withholdHosts(): Promise<void> {
    await this.run(`const { ExtensionPermissions } = ChromeUtils.importESModule('resource://gre/modules/ExtensionPermissions.sys.mjs');
      const { origins } = await ExtensionPermissions.get(extension.id);
      await ExtensionPermissions.remove(extension.id, { origins, permissions: [] }, extension)`);
  }

  async saveDownloadsIn(folder: string): Promise<void> {
    await this.run(`Services.prefs.setIntPref('browser.download.folderList', 2);
      Services.prefs.setStringPref('browser.download.dir', ${JSON.stringify(folder)})`);
  }

  backgroundState(): Promise<unknown> {
    return this.run('return extension.backgroundState');
  }

  private run(code: string): Promise<unknown> {
    return this.page.evaluate(`(async () => {
      const { ExtensionParent } = ChromeUtils.importESModule('resource://gre/modules/ExtensionParent.sys.mjs');
      const { extension } = WebExtensionPolicy.getByHostname('${this.harness.extensionId}');
      ${code};
    })()`);
  }
}

/** Firefox reports no load of its own pages or of an add-on's, so `goto` would never return. */
export async function openOwnPage({ browser }: Harness, address: string): Promise<Page> {
  const page = await browser.newPage();
  page.goto(address).catch(() => {});
  await waitFor(address, () =>
    page.evaluate((href) => location.href === href && document.readyState === 'complete', address),
  );
  return page;
}

export async function storeInFirefox(harness: Harness, items: object): Promise<void> {
  const page = await openOwnPage(harness, harness.extensionUrl('options.html'));
  await page.evaluate(`browser.storage.local.set(${JSON.stringify(items)})`);
  await page.close();
}
