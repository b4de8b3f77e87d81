import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PageScanner } from '@/reading/page/page-scanner';

const page = vi.hoisted(() => ({ text: '', onChange: null }));

vi.mock('@/reading/page/changes', () => ({ watchChanges: (_, onChange) => Object.assign(page, { onChange }) }));
vi.mock('@/reading/page/unchanged-parts', () => ({ findUnchangedParts() {} }));
// A scan sees the page as it is at the start, and takes three slices of 10 ms.
vi.mock('@/reading/page/snapshot', () => ({
  *scanPage() {
    const snapshot = { text: page.text, shadowRoots: [] };
    yield;
    yield;
    return snapshot;
  },
}));
vi.mock('@/reading/page/slices', () => ({
  runSlice(steps) {
    vi.advanceTimersByTime(10);
    return steps.next();
  },
}));

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('addEventListener', () => {});
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const BOARD = { x: 0, y: 200, width: 600, height: 600 };
const elementAt = (x, y) => ({ isConnected: true, getBoundingClientRect: () => ({ x, y, width: 40, height: 40 }) });
const [square, clock, sidebar] = [elementAt(100, 300), elementAt(900, 0), elementAt(700, 300)];

function change(element, text = page.text) {
  page.text = text;
  page.onChange(element);
}

function textAfter(scanner, polls) {
  for (let poll = 0; poll < polls; poll++) {
    vi.advanceTimersByTime(10);
    scanner.current();
  }
  return scanner.current()?.text;
}

/** A clock far from the board has used up the time that such changes may take. */
function scannerOutOfTime() {
  const { signal } = new AbortController();
  const scanner = new PageScanner({ signal, hasBoard: () => true, boardRect: () => BOARD, pollAgainIn() {} });
  for (let tick = 0; tick < 30; tick++) {
    change(clock, 'old');
    textAfter(scanner, 5);
  }
  change(clock, 'later');
  expect(textAfter(scanner, 20)).toBe('old');
  return scanner;
}

test('a move that is made during the scan of a restless board is scanned next', () => {
  const scanner = scannerOutOfTime();
  while (!scanner.wasMidChange) {
    change(square);
    vi.advanceTimersByTime(10);
    scanner.current();
  }
  change(square, 'moved');
  expect(textAfter(scanner, 20)).toBe('moved');
});

test('a rack far from the board is scanned when its holder is replaced, and only then', () => {
  const scanner = scannerOutOfTime();
  scanner.rackHolders = [{ isConnected: false }];
  change(sidebar, 'swapped');
  expect(textAfter(scanner, 20)).toBe('swapped');
  change(clock, 'later');
  expect(textAfter(scanner, 20)).toBe('swapped');
});

test('a change in the shadow root of a rack tile counts as one in the rack', () => {
  const scanner = scannerOutOfTime();
  scanner.rackHolders = [sidebar];
  change({ ...elementAt(700, 300), parentNode: { host: { parentElement: sidebar } } }, 'swapped');
  expect(textAfter(scanner, 20)).toBe('swapped');
});
