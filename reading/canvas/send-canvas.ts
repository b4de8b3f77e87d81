import type { PictureResult } from '@/protocol/picture';
import { freeNow } from '@/utils/free-now';
import { pixelBytesOf } from '@/utils/own-bytes';
import { findChangedBlocks } from '../changed-blocks';
import { toDataUrl } from '../page/pixels';
import type { Pixels } from '../picture/pixels';
import type { PixelReaders } from '../reader';

/** Returns a function that has one copy of a canvas read after another, and sends only what has changed. */
export function createCanvasSender({
  readCanvas,
}: PixelReaders): (copy: CanvasRenderingContext2D) => Promise<PictureResult> {
  let sent: { readonly id: string; readonly pixels: Pixels } | undefined;
  return async (copy) => {
    const earlier = sent;
    const id = String(Math.random());
    sent = { id, pixels: { width: copy.canvas.width, height: copy.canvas.height, data: pixelBytesOf(copy) } };
    const changes = earlier && findChangedBlocks(earlier.pixels, sent.pixels);
    if (earlier) freeNow(earlier.pixels.data);
    // The reader may have been restarted since, or have read another tab's canvas.
    const result =
      (changes && (await readCanvas({ id, earlierId: earlier.id, changes }))) ??
      (await readCanvas({ id, picture: await toDataUrl(copy.canvas) }));
    if (!result) throw new Error('it lost the picture');
    return result;
  };
}
