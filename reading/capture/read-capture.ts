import type { CaptureRequest, CaptureResult } from '@/protocol/capture';
import type { PictureResult } from '@/protocol/picture';
import { mapRect, overlaps, type Rect } from '@/utils/rect';
import { BlockDigests } from '../picture/block-digests';
import type { Pixels } from '../picture/pixels';

const BLOCK = 24;

/** Reads a capture of the tab, unless nothing that matters has changed since the last one. */
export function readCapture(
  pixels: Pixels,
  request: CaptureRequest,
  read: (pixels: Pixels, ignore: readonly Rect[]) => PictureResult,
): CaptureResult {
  const { view } = request;
  // The height follows from the width, since a picture is never stretched.
  const inPicture = { x: 0, y: 0, width: pixels.width, height: (view.height * pixels.width) / view.width };
  const inView = (rect: Rect): Rect => mapRect(rect, inPicture, view);
  const { columns, values } = new BlockDigests(pixels, BLOCK);
  const ours = [...request.ignore, ...request.ghosts];
  const matters = (index: number): boolean => {
    const [col, row] = [index % columns, Math.floor(index / columns)];
    const block = inView({ x: col * BLOCK, y: row * BLOCK, width: BLOCK, height: BLOCK });
    return (!request.watch || overlaps(block, request.watch)) && !ours.some((rect) => overlaps(block, rect));
  };

  const digests = [...values];
  const hasChanged =
    digests.length !== request.digests.length ||
    digests.some((digest, index) => digest !== request.digests[index] && matters(index));
  if (!hasChanged) return { outcome: 'unchanged' };
  if (request.ghosts.length > 0) return { outcome: 'changed' };

  const ignore = request.ignore.map((rect) => mapRect(rect, view, inPicture));
  const picture = read(pixels, ignore);
  if (!picture.ok) return { outcome: 'read', picture, digests };
  const places = { boardRect: inView(picture.boardRect), rackArea: inView(picture.rackArea) };
  return { outcome: 'read', picture: { ...picture, ...places }, digests };
}
