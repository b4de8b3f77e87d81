import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ElementHandle } from 'puppeteer';
import { waitFor } from '@/cli/harness/wait';
import type { Harness } from '@/tests/support/browser/harness';
import { storeItems } from '../harness/storage';
import { temporaryFolder } from '../harness/use-harness';
import { Controls } from '../panel/controls';

type FileField = 'dictionary-file' | 'added' | 'removed' | 'backup';

export class OptionsPage extends Controls {
  /** Stores `items` first, where there are any. */
  static async open(harness: Harness, items?: object): Promise<OptionsPage> {
    if (items) await storeItems(harness, items);
    const options = new OptionsPage(await harness.openOptions());
    await options.find('main');
    return options;
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.find('main');
  }

  override waitForText(text: string): Promise<string> {
    // biome-ignore lint/performance/useDomNodeTextContent: only what is shown counts.
    const shown = (): Promise<string> => this.page.$eval('body', (body) => body.innerText);
    return waitFor(`the text ${text}`, shown, (all) => all.includes(text));
  }

  async isChecked(name: string, role: 'radio' | 'checkbox'): Promise<boolean> {
    return (await this.named(name, role)).evaluate((input) => (input as HTMLInputElement).checked);
  }

  /** The words that one of the two lists shows. */
  listed(list: 'added' | 'removed'): Promise<string[]> {
    return this.all(`[aria-labelledby=${list}-title] li`);
  }

  async pickPath(path: string, field: FileField = 'dictionary-file'): Promise<void> {
    await ((await this.find(`input[name=${field}]`)) as ElementHandle<HTMLInputElement>).uploadFile(path);
  }

  async pick(name: string, contents: string | Uint8Array, field?: FileField): Promise<void> {
    const path = join(temporaryFolder(), name);
    writeFileSync(path, contents);
    await this.pickPath(path, field);
  }

  /** Presses a button of the import dialog, and waits until the dialog has gone. */
  async closeDialog(button: 'Import' | 'Cancel' | 'Close'): Promise<void> {
    if (button === 'Import') await this.find('dialog .primary:enabled');
    await this.click(button);
    await waitFor('the dialog to close', async () => (await this.page.$('dialog')) === null);
  }

  async importList(name: string, contents: string, use = 'By itself'): Promise<void> {
    await this.pick(name, contents);
    await this.click(use, 'radio');
    await this.closeDialog('Import');
    await this.waitForText(name);
  }

  stored(): Promise<Record<string, unknown>> {
    return this.page.evaluate('chrome.storage.local.get(null)') as Promise<Record<string, unknown>>;
  }

  /** The version of each imported graph, after an optional change to its record. */
  importedGraphs(change = ''): Promise<number[]> {
    return this.page.evaluate(`new Promise((resolve) => {
      indexedDB.open('words-with-hints').onsuccess = ({ target: { result: database } }) => {
        const transaction = database.transaction('imported-graphs', 'readwrite');
        const versions = [];
        transaction.objectStore('imported-graphs').openCursor().onsuccess = ({ target: { result: cursor } }) => {
          if (!cursor) return;
          const record = cursor.value;
          ${change && `${change}; cursor.update(record);`}
          versions.push(record.version);
          cursor.continue();
        };
        transaction.oncomplete = () => { database.close(); resolve(versions.sort()); };
      };
    })`) as Promise<number[]>;
  }
}
