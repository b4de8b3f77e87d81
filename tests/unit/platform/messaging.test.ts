// Messages to a tab are put into @webext-core/messaging's private envelope by hand. These tests hand them to the real
// library's listener, so that an upgrade which changes the envelope fails here.
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';

const listeners = new Set();
const deliver = (message) =>
  new Promise((respond) => {
    const sent = JSON.parse(JSON.stringify(message));
    const reply = (response) => respond(JSON.parse(JSON.stringify(response)));
    if (![...listeners].some((listener) => listener(sent, { id: 'ours' }, reply) === true)) respond(undefined);
  });
const chrome = {
  runtime: {
    id: 'ours',
    onMessage: { addListener: (added) => listeners.add(added), removeListener: (gone) => listeners.delete(gone) },
  },
  tabs: { sendMessage: vi.fn((_tabId, message) => deliver(message)) },
};
vi.stubGlobal('chrome', chrome);
afterAll(() => vi.unstubAllGlobals());
const { answer, send } = await import('@/platform/messaging');

const FRAME = { tabId: 7, frameId: 3 };

function answerWith(handler) {
  const listening = new AbortController();
  onTestFinished(() => listening.abort());
  answer('announceReadStatus', handler, listening.signal);
}

test('the library’s listener takes a message sent to a tab, and its answer is unwrapped', async () => {
  answerWith((payload) => ({ heard: payload }));
  expect(await send('announceReadStatus', { readAgain: true }, FRAME)).toEqual({ heard: { readAgain: true } });
  // With no callback, Chrome reports a missing frame as a rejection, and leaves no `lastError` unread.
  expect(chrome.tabs.sendMessage).toHaveBeenLastCalledWith(7, expect.anything(), { frameId: 3 });
});

test('an empty answer is told from none', async () => {
  answerWith(() => {});
  expect(await send('announceReadStatus', { readAgain: false }, FRAME)).toBeUndefined();
  await expect(send('currentReadStatus', null, FRAME)).rejects.toThrow('Nothing in the tab answers');
});

test('an error in the tab comes back with its message', async () => {
  answerWith(() => Promise.reject(new Error('The frame is busy.')));
  await expect(send('announceReadStatus', { readAgain: false }, FRAME)).rejects.toThrow('The frame is busy.');
});
