import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, onTestFinished, test } from 'vitest';
import type { LaunchOptions } from '@/cli/harness/launch';
import { waitFor } from '@/cli/harness/wait';
import { Harness } from '@/tests/support/browser/harness';
import { FAST_LOOK_AHEAD, setLookAheadSpeed } from './look-ahead-speed';
import { clearStorage, FULL_LIST, probePage, readStorage, storeItems } from './storage';

export { expectTopPlay } from './expect-top-play';

type Options = Omit<LaunchOptions, 'server'>;

/** Test files are not isolated, so this one browser serves all that a process runs. */
let shared: Harness | undefined;

async function start(options?: Options): Promise<Harness> {
  const harness = await Harness.start(options);
  await setLookAheadSpeed(harness, FAST_LOOK_AHEAD);
  return harness;
}

async function closeShared(): Promise<void> {
  const closing = shared;
  shared = undefined;
  await closing?.close();
}

/** A fixture is Vitest's only way to act when a process has run its last file. */
// biome-ignore lint/correctness/noEmptyPattern: Vitest reads what a fixture needs from this pattern.
const withCleanUp = test.extend('closeAtEnd', { scope: 'worker' }, ({}, { onCleanup }) => onCleanup(closeShared));

async function reset(harness: Harness): Promise<void> {
  await harness.closeTabs(await probePage(harness));
  await clearStorage(harness);
  await storeItems(harness, FULL_LIST);
  await setLookAheadSpeed(harness, FAST_LOOK_AHEAD);
}

/** Gives each test of a file the shared browser, with no tab of an earlier test and only the choice of the full list stored. */
export function useHarness(): () => Harness {
  withCleanUp.beforeAll(({ closeAtEnd }) => closeAtEnd);
  beforeEach(async () => {
    if (shared) return;
    const harness = await start();
    shared = harness;
    // An install opens the welcome page and notes that, which the first test must not meet.
    await waitFor('the welcome page', async () => (await readStorage(harness)).welcome);
    await reset(harness);
  });
  afterEach(async ({ task }) => {
    // A failed test may have left the extension broken, which must not fail the next one.
    if (!shared || task.result?.state === 'fail') return closeShared();
    await reset(shared).catch(async (error: unknown) => {
      await closeShared();
      throw error;
    });
  });
  return () => {
    if (!shared) throw new Error('The shared browser is there only while a test runs.');
    return shared;
  };
}

/** A folder that goes when the test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'words-with-hints-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** The path of a file that goes when the test ends. */
export function temporaryFile(name: string, content: string | Uint8Array): string {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}

export interface OwnBrowser {
  harness(): Harness;
  /** Quits the browser, and starts it again on the same profile. */
  restart(): Promise<void>;
}

/** A browser for one test, which must restart it or would spoil the shared one. It closes when the test ends. */
export async function startOwnBrowser(options: Options = {}): Promise<OwnBrowser> {
  const kept = { profile: temporaryFolder(), ...options };
  let harness = await start(kept);
  await storeItems(harness, FULL_LIST);
  onTestFinished(() => harness.close());
  return {
    harness: () => harness,
    async restart(): Promise<void> {
      await harness.close();
      harness = await start(kept);
    },
  };
}
