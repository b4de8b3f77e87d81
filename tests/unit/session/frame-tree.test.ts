import { expect, test } from 'vitest';
import { findClosedFrame } from '@/session/frame-tree';

const child = (index, width, height) => ({ index, origin: `https://${width}x${height}.test`, width, height });
const frame = (path, ...children) => ({ path, origin: '', width: 1000, height: 800, children, childLoads: 0 });

test.each([
  ['no frames', [frame([])], undefined],
  ['a small frame', [frame([], child(0, 728, 90))], undefined],
  ['a large frame with no reader', [frame([], child(0, 900, 700))], '900x700'],
  ['a large frame with a reader', [frame([], child(0, 900, 700)), frame([0])], undefined],
  ['a reader in a smaller frame only', [frame([], child(1, 900, 700), child(0, 300, 600)), frame([0])], '900x700'],
  ['a closed frame in a known one', [frame([], child(0, 900, 700)), frame([0], child(0, 600, 500))], '600x500'],
  ['an advert in a known frame', [frame([], child(0, 900, 700)), frame([0], child(0, 300, 600))], undefined],
])('the closed frame of a page with %s', (_name, frames, size) => {
  expect(findClosedFrame(frames)?.origin).toBe(size && `https://${size}.test`);
});
