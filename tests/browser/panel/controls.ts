import type { ElementHandle, Page } from 'puppeteer';
import { waitFor } from '@/cli/harness/wait';
import type { Square } from '@/game/board';

/** Works the workspace with mouse and keyboard, in the side panel and on the full-tab page alike. */
export class Controls {
  constructor(readonly page: Page) {}

  /** Waits for an element, by CSS selector. */
  find(selector: string): Promise<ElementHandle> {
    const isInPanel = this.page.url().startsWith('https:');
    return waitFor(selector, () => this.page.$(isInPanel ? `words-with-hints-panel >>> ${selector}` : selector));
  }

  /** Waits for a visible control, by its accessible name. */
  named(name: string, role = 'button'): Promise<ElementHandle> {
    return waitFor(`the ${role} "${name}"`, () => this.page.$(`aria/${name}[role="${role}"]`));
  }

  async click(name: string, role = 'button'): Promise<void> {
    await (await this.named(name, role)).click();
  }

  async clickInMenu(name: string): Promise<void> {
    await this.click('Menu');
    await (await this.find(`.menu-item::-p-text(${name})`)).click();
  }

  /** Replaces what a text field holds. */
  async type(name: string, text: string): Promise<void> {
    const field = await this.named(name, 'textbox');
    await field.click();
    await field.evaluate((element) => (element as HTMLInputElement).select());
    await this.page.keyboard.press('Backspace');
    await this.page.keyboard.type(text);
  }

  async choose(name: string, value: string): Promise<void> {
    await (await this.named(name, 'combobox')).select(value);
  }

  async clickSquare({ row, col }: Square): Promise<void> {
    await (await this.find(`.board tr:nth-child(${row + 1}) td:nth-child(${col + 1})`)).click();
  }

  /** The text of every visible match, or its attribute. */
  all(selector: string, attribute?: string): Promise<string[]> {
    return this.page.evaluate(
      (wanted, name) => {
        const root = document.querySelector('words-with-hints-panel')?.shadowRoot ?? document;
        return [...root.querySelectorAll(wanted)]
          .filter((element) => element.checkVisibility())
          .map((element) => (name ? element.getAttribute(name) : element.textContent) ?? '');
      },
      selector,
      attribute,
    );
  }

  /** Waits until the workspace shows a text, and returns all that it shows. */
  waitForText(text: string | RegExp): Promise<string> {
    const shown = async (): Promise<string> =>
      // biome-ignore lint/performance/useDomNodeTextContent: only what is on show counts.
      (await this.find('.workspace')).evaluate((element) => (element as HTMLElement).innerText);
    return waitFor(`the text ${text}`, shown, (all) =>
      typeof text === 'string' ? all.includes(text) : text.test(all),
    );
  }

  /** Waits until look-ahead has finished, after which the list stays as it is. */
  async waitUntilSettled(): Promise<void> {
    await this.find('[data-suggestion]');
    await waitFor('look-ahead to end', async () => (await this.all('progress')).length === 0);
  }

  async paste(bytes: Uint8Array, how: 'paste' | 'drop' = 'paste'): Promise<void> {
    const workspace = await this.find('.workspace');
    await workspace.evaluate(
      (element, base64, type) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], 'picture.png'));
        const options = { bubbles: true, cancelable: true, clipboardData: transfer, dataTransfer: transfer };
        element.dispatchEvent(type === 'paste' ? new ClipboardEvent(type, options) : new DragEvent(type, options));
      },
      Buffer.from(bytes).toString('base64'),
      how,
    );
  }
}
