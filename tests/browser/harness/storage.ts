import type { Page } from 'puppeteer';
import { waitFor } from '@/cli/harness/wait';
import type { Harness } from '@/tests/support/browser/harness';

const PROBE_PATH = 'licences/notices.txt?probe';

/** A background tab of the extension with no script of its own. Unlike the service worker, it is sure to be awake. */
export async function probePage(harness: Harness): Promise<Page> {
  const url = harness.extensionUrl(PROBE_PATH);
  const known = await harness.browser
    .targets()
    .find((target) => target.url() === url)
    ?.page();
  if (known) return known;
  const page = await harness.browser.newPage({ background: true });
  await page.goto(url);
  return page;
}

/** Runs code that needs the extension's API. */
export async function inExtension<Value>(harness: Harness, code: string): Promise<Value> {
  return (await (await probePage(harness)).evaluate(code)) as Value;
}

export async function storeItems(harness: Harness, items: object): Promise<void> {
  await inExtension(harness, `chrome.storage.local.set(${JSON.stringify(items)})`);
}

export function storeSettings(harness: Harness, value: Record<string, unknown>): Promise<void> {
  return storeItems(harness, { settings: { version: 1, value } });
}

/** Most tests are of the full list, which a player gets whose settings are from a release. */
export const FULL_LIST = { settings: { version: 1, value: {} } };

export function readStorage(harness: Harness): Promise<Record<string, unknown>> {
  return inExtension(harness, 'chrome.storage.local.get(null)');
}

/** The fields of one item as it is stored now, with those of the default rules. */
export async function readFields(harness: Harness, key: string): Promise<Record<string, unknown>> {
  const item = (await readStorage(harness))[key] as { value: { byRules?: { wwf: object } } } | undefined;
  const { byRules, ...shared } = item?.value ?? {};
  return { ...shared, ...byRules?.wwf };
}

/** Stores what a release left in a profile: its items, and its imported graphs. */
export async function storeReleased(harness: Harness, released: Record<string, object>): Promise<void> {
  const [items, graphs] = Object.values(released);
  await storeItems(harness, items);
  await inExtension(
    harness,
    `new Promise((oncomplete) => {
      const request = indexedDB.open('words-with-hints');
      request.onupgradeneeded = () => request.result.createObjectStore('imported-graphs');
      request.onsuccess = () => {
        const transaction = Object.assign(request.result.transaction('imported-graphs', 'readwrite'), { oncomplete });
        for (const [id, { version, bytes }] of Object.entries(${JSON.stringify(graphs)})) {
          const { buffer } = Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0));
          transaction.objectStore('imported-graphs').add({ version, bytes: buffer }, id);
        }
        request.result.close();
      };
    })`,
  );
}

/** Games and the welcome page's flag are stored unasked, and most tests of storage are not about them. */
export async function readStorageWithoutGames(harness: Harness): Promise<Record<string, unknown>> {
  return Object.fromEntries(
    Object.entries(await readStorage(harness)).filter(([key]) => !/^(game:|summary:|welcome$)/.test(key)),
  );
}

/**
 * Waits until the service worker has stored all that was sent to it. It takes messages in turn, so once it has answered
 * ours, each earlier write has asked for its lock.
 */
export async function waitForWrites(harness: Harness): Promise<void> {
  await inExtension(harness, 'chrome.runtime.sendMessage({}).catch(() => {})');
  const code = 'navigator.locks.query().then(({ held, pending }) => [...held, ...pending].map(({ name }) => name))';
  const locks = (): Promise<string[]> => inExtension(harness, code);
  await waitFor('the extension’s writes to end', locks, (names) => names.length === 0);
}

/** Close the tabs first, or their panels may write again. */
export async function clearStorage(harness: Harness): Promise<void> {
  await waitForWrites(harness);
  await inExtension(
    harness,
    `(async () => {
      await Promise.all([chrome.storage.local.clear(), chrome.storage.session.clear()]);
      for (const { name } of await indexedDB.databases()) {
        await new Promise((onsuccess, onerror) => Object.assign(indexedDB.deleteDatabase(name), { onsuccess, onerror }));
      }
    })()`,
  );
}

/** Code that makes `storage.local` fail as on a full disk, in the part of the extension that runs it. */
export const FILL_DISK =
  "chrome.storage.local.set = () => Promise.reject(new Error('IO error: 000003.log: FILE_ERROR_NO_SPACE')); true";
