import type { ElementHandle, Page } from 'puppeteer';
import { waitFor } from '@/cli/harness/wait';
import type { Square } from '@/game/board';
import { workspaceRoot } from '@/tests/support/browser/shadow-roots';

/** Works the workspace with mouse and keyboard, in the side panel and on the full-tab page alike. */
export class Controls {
  constructor(readonly page: Page) {}

  /** Waits for an element, by CSS selector. */
  find(selector: string): Promise<ElementHandle> {
    return waitFor(selector, async () => (await workspaceRoot(this.page)).$(selector));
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

  /** Puppeteer's own `select` forges its events. So this starts from the option before, and types the first letter. */
  async choose(name: string, value: string): Promise<void> {
    const letter = await (await this.named(name, 'combobox')).evaluate((element, wanted) => {
      const field = element as HTMLSelectElement;
      const index = [...field.options].findIndex((option) => option.value === wanted);
      // Otherwise the letter might join one that was typed a moment ago.
      field.blur();
      field.focus();
      // Any drawing of the panel puts the field back to its value, so this waits for the key itself.
      const startBefore = (): void => {
        field.selectedIndex = (index || field.length) - 1;
      };
      field.addEventListener('keypress', startBefore, { once: true });
      return field.options[index].text[0];
    }, value);
    await this.page.keyboard.type(letter);
  }

  async tap(name: string): Promise<void> {
    await (await this.named(name)).tap();
  }

  /** A square of the first board that `board` selects. */
  square({ row, col }: Square, board = '.board'): Promise<ElementHandle> {
    return this.find(`${board} tr:nth-child(${row + 1}) td:nth-child(${col + 1})`);
  }

  async clickSquare(square: Square): Promise<void> {
    await (await this.square(square)).click();
  }

  /** The text of every visible match, or its attribute. */
  async all(selector: string, attribute?: string): Promise<string[]> {
    return (await workspaceRoot(this.page)).evaluate(
      (root, wanted, name) =>
        [...root.querySelectorAll(wanted)]
          .filter((element) => element.checkVisibility())
          .map((element) => (name ? element.getAttribute(name) : element.textContent) ?? ''),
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

  /** Pastes a PNG picture from the browser's clipboard. Headless Firefox's holds none. */
  async paste(picture: Uint8Array): Promise<void> {
    await this.page.bringToFront();
    await (await this.find('.workspace')).evaluate(async (workspace, base64) => {
      (workspace as HTMLElement).focus();
      const blob = new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], { type: 'image/png' });
      await navigator.clipboard.write([new ClipboardItem({ [blob.type]: blob })]);
    }, Buffer.from(picture).toString('base64'));
    const { keyboard } = this.page;
    const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
    await keyboard.down(modifier);
    await keyboard.press('v', { commands: ['paste'] });
    await keyboard.up(modifier);
  }

  /** Drops a file from outside the browser. Only Chromium can be made to. */
  async drop(path: string): Promise<void> {
    const point = await (await this.find('.workspace')).clickablePoint();
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    const { mouse } = this.page;
    await mouse.dragEnter(point, data);
    await mouse.dragOver(point, data);
    await mouse.drop(point, data);
  }
}
