import { expect, onTestFinished, test, vi } from 'vitest';
import { createGameWriter } from '@/platform/game-writer';
import { send } from '@/platform/messaging';

vi.mock('@/platform/messaging', () => ({ send: vi.fn(), isExtensionAlive: () => true, isErrorReply: () => true }));

test('a game that could not be stored goes along with the next write, and a stored one does not', async () => {
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('document', new EventTarget());
  onTestFinished(() => vi.unstubAllGlobals());
  send.mockResolvedValue().mockRejectedValueOnce(new Error('The disk failed.'));
  const faults = [];
  const writer = createGameWriter((fault) => faults.push(fault), new AbortController().signal);
  const [a, b] = ['a', 'b'].map((id) => ({ id, revision: 1 }));

  writer.write([a], true);
  await vi.waitFor(() => expect(faults).toEqual(['The disk failed.']));
  writer.write([a, b], true);
  await vi.waitFor(() => expect(faults).toHaveLength(3));
  writer.write([a, b], true);
  expect(send.mock.calls.map(([, { id }]) => id)).toEqual(['a', 'a', 'b']);
});
