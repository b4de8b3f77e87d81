import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { closeWhenIdle } from '@/platform/close-when-idle';

const { runtime } = vi.hoisted(() => ({ runtime: {} }));
vi.mock('wxt/browser', () => ({ browser: { runtime } }));

function createEvent() {
  const listeners = [];
  return {
    addListener: (listener) => listeners.push(listener),
    emit(value) {
      for (const listener of listeners) listener(value);
    },
  };
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('window', { close: vi.fn() });
  Object.assign(runtime, { onConnect: createEvent(), onMessage: createEvent() });
  closeWhenIdle();
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function isClosedAfter(ms) {
  vi.advanceTimersByTime(ms);
  return window.close.mock.calls.length > 0;
}

test('the document stays while any panel holds a port, and closes 30 s after the last lets go', () => {
  const ports = [{ onDisconnect: createEvent() }, { onDisconnect: createEvent() }];
  for (const port of ports) runtime.onConnect.emit(port);
  ports[0].onDisconnect.emit();
  expect(isClosedAfter(600_000)).toBe(false);
  ports[1].onDisconnect.emit();
  expect([isClosedAfter(29_999), isClosedAfter(1)]).toEqual([false, true]);
});

test('a request puts the closing off, and a poll of frames does not', () => {
  vi.advanceTimersByTime(20_000);
  runtime.onMessage.emit({ type: 'advise' });
  expect(isClosedAfter(20_000)).toBe(false);
  runtime.onMessage.emit({ type: 'askFrame' });
  expect(isClosedAfter(10_000)).toBe(true);
});
