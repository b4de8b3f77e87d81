import type { CanvasFacts } from '@/protocol/frame-facts';
import { areaOf } from '@/utils/rect';
import type { PageSnapshot } from '../page/snapshot';
import type { CanvasSource, SourceOf } from './canvas-source';
import { takeFingerprint } from './fingerprint';

const MOST_DESCRIBED = 20;

function pixelsOf(source: CanvasSource): CanvasFacts['pixels'] {
  try {
    source.update();
    // A 2D canvas can become tainted long after its kind is known.
    takeFingerprint(source.image);
  } catch {
    return 'tainted';
  }
  return source.isStreamed ? 'stream' : source.isUnseen ? 'none' : 'direct';
}

/** Says, for the diagnostics, what kind each displayed canvas is and whether it can be read. */
export function describeCanvases(snapshot: PageSnapshot | null, sourceOf: SourceOf): CanvasFacts[] {
  return (snapshot?.boxes ?? [])
    .flatMap(({ element, rect }) =>
      element instanceof HTMLCanvasElement && element.width * element.height > 0 ? [{ canvas: element, rect }] : [],
    )
    .sort((a, b) => areaOf(b.rect) - areaOf(a.rect))
    .slice(0, MOST_DESCRIBED)
    .map(({ canvas, rect: { width, height } }) => {
      const source = sourceOf(canvas);
      return { width, height, pixels: pixelsOf(source), kind: source.kind };
    });
}
