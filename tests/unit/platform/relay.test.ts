import { expect, test, vi } from 'vitest';
import { addMissingPanel } from '@/entrypoints/background/missing-panel';
import { relayBetweenFrames } from '@/entrypoints/background/relay';
import { answer, send } from '@/platform/messaging';

vi.mock('@/platform/messaging', () => ({ answer: vi.fn(), send: vi.fn(), notify: vi.fn() }));
vi.mock('@/entrypoints/background/missing-panel', () => ({ addMissingPanel: vi.fn() }));

test.each([
  ['a frame that shows a game adds it', 'read', true, [[7]]],
  ['a frame that has gone since does not add it', 'read', false, []],
  ['a frame with no game does not add it', 'none', true, []],
])('where a tab has no panel, the report of %s', async (_, state, isFrameThere, added) => {
  vi.resetAllMocks();
  const report = { readStatus: { state } };
  send.mockImplementation(async (_type, _payload, { frameId }) => {
    if (frameId === 0 || !isFrameThere) throw new Error('Nothing in the tab answers.');
    return report;
  });
  relayBetweenFrames();
  const [, onReport] = answer.mock.calls.find(([type]) => type === 'reportReadStatus');
  await onReport(report, { tab: { id: 7 }, frameId: 3 });
  expect(addMissingPanel.mock.calls).toEqual(added);
});
