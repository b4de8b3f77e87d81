import { describe, expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { expectTopPlay } from '../harness/use-harness';
import { moveOn, usePanel } from '../panel/use-panel';
import {
  closeOffscreenDocument,
  countOffscreenDocuments,
  dropAnswers,
  evaluateIn,
  offscreenClock,
  waitUntilDropped,
  workersOf,
} from './extension-parts';

const { harness, open, openSolved } = usePanel();
const THROW = 'setTimeout(() => { throw new Error("broken") }); 0';

async function openSettled() {
  const tab = await openSolved();
  await tab.controls.waitUntilSettled();
  return tab;
}

describe('suggestions come back after the offscreen document is closed', () => {
  test('while idle', async () => {
    const tab = await openSettled();
    await closeOffscreenDocument(harness());
    await moveOn(tab);
    await expectTopPlay(tab);
  });

  test.each(['shard', 'picture'])('with a request in a %s worker', async (name) => {
    const tab = await openSettled();
    const [worker] = await workersOf(harness(), name);
    await dropAnswers(worker);
    await moveOn(tab);
    await waitUntilDropped(worker);
    await closeOffscreenDocument(harness());
    await expectTopPlay(tab);
  });
});

describe('a worker', () => {
  test.each(['shard', 'picture'])('that throws is replaced (%s)', async (name) => {
    const tab = await openSettled();
    const [worker] = await workersOf(harness(), name);
    await dropAnswers(worker);
    await moveOn(tab);
    await waitUntilDropped(worker);
    await evaluateIn(worker, THROW);
    await expectTopPlay(tab);
  });

  test('that hangs is replaced, and the other three’s moves are not shown meanwhile', async () => {
    const tab = await openSettled();
    const [worker] = await workersOf(harness(), 'shard');
    const clock = await offscreenClock(harness());
    await evaluateIn(worker, 'self.postMessage = () => { console.log("hanging"); for (;;); }; 0');
    await worker.send('Runtime.enable');
    const hanging = new Promise((resolve) => worker.once('Runtime.consoleAPICalled', resolve));
    await moveOn(tab);
    await hanging;
    // Each worker has a watchdog, which ticks only while it owes an answer.
    await waitFor('the other three to answer', async () => (await clock.countRepeating()) <= 1);
    const waiting = await tab.panel.waitUntil('the search', ({ status }) => status.includes('Searching'));
    expect(waiting.suggestions).toEqual([]);
    await clock.skip(5000);
    await expectTopPlay(tab);
    // Chrome takes seconds to end a hung worker, and the next test must not find it among the live ones.
    await waitFor('the hung worker to end', () => worker.detached);
  });

  test('that never starts is tried a few times, and then the panel says so and offers to try again', async () => {
    const tab = await openSettled();
    const offscreen = await harness().offscreenDocument();
    await evaluateIn(
      offscreen,
      'self.starts = 0; self.Worker = class extends Worker { constructor() { super("/missing.js"); self.starts++ } }; 0',
    );
    const [worker] = await workersOf(harness(), 'shard');
    await evaluateIn(worker, THROW);
    await moveOn(tab);
    const failed = await tab.panel.waitUntil('the failure', ({ status }) =>
      /search failed.*a worker failed/.test(status),
    );
    expect([failed.suggestions, await evaluateIn(offscreen, 'self.starts')]).toEqual([[], 3]);
    await tab.controls.click('Try again');
    await expectTopPlay(tab);
  });
});

test('two tabs that start at once get one offscreen document, which goes some time after they close', async () => {
  await (await openSolved()).page.close();
  await closeOffscreenDocument(harness());
  const tabs = await Promise.all([open(), open({ seed: 2 })]);
  for (const tab of tabs) {
    await tab.page.bringToFront();
    await expectTopPlay(tab);
    await tab.controls.waitUntilSettled();
  }
  expect(await countOffscreenDocuments(harness())).toBe(1);
  const clock = await offscreenClock(harness());
  await clock.skip(60_000);
  expect(await countOffscreenDocuments(harness())).toBe(1);

  for (const { page } of tabs) await page.close();
  const isGone = () =>
    harness()
      .browser.targets()
      .every((target) => !target.url().endsWith('offscreen.html'));
  // The document may close before it has answered.
  await waitFor('the offscreen document to close', async () => isGone() || (await clock.skip(30_000)));
});
