import { expect, onTestFinished, test, vi } from 'vitest';

const { runtime } = vi.hoisted(() => ({ runtime: { getPlatformInfo: vi.fn() } }));
vi.mock('wxt/browser', () => ({ browser: { runtime } }));

test('Firefox’s background page makes a call within every 30 s, until the engine’s frame has left', async () => {
  const frame = { isConnected: true };
  vi.useFakeTimers();
  vi.stubEnv('FIREFOX', 'true');
  vi.stubGlobal('navigator', { locks: { request: (_, change) => change() } });
  vi.stubGlobal('document', {
    querySelector: () => null,
    createElement: () => frame,
    body: { append: () => frame.onload() },
  });
  onTestFinished(() => vi.useRealTimers().unstubAllEnvs().unstubAllGlobals());
  const { startEngine } = await import('@/platform/engine-host');
  const callsInNext = (ms) => {
    runtime.getPlatformInfo.mockClear();
    vi.advanceTimersByTime(ms);
    return runtime.getPlatformInfo.mock.calls.length;
  };

  await startEngine();
  expect([29_000, 29_000, 29_000].map(callsInNext)).not.toContain(0);
  frame.isConnected = false;
  expect([callsInNext(60_000), vi.getTimerCount()]).toEqual([0, 0]);
});
