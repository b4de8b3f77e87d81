import { fromBase64 } from '@exodus/bytes/base64.js';
import type { ReadFile } from '@/dict/load-lexicon';
import { openGraph } from '@/dict/word-graph';
import type { Problem } from '@/game/problem';
import type { CaptureResult } from '@/protocol/capture';
import type { PictureResult, RackTileReading } from '@/protocol/picture';
import type { PictureService } from '@/protocol/picture-service';
import { readCapture } from '@/reading/capture/read-capture';
import { applyChangedBlocks } from '@/reading/changed-blocks';
import { BoardMemory } from '@/reading/picture/grid/board-memory';
import { loadNetworks } from '@/reading/picture/model/load-networks';
import { checkPictureFile, undecodedProblem } from '@/reading/picture/picture-file';
import type { Pixels } from '@/reading/picture/pixels';
import { type PictureOptions, readPicture } from '@/reading/picture/read-picture';
import { readRackTile } from '@/reading/picture/read-rack-tile';
import { loadPictureWords } from '@/reading/picture-words';
import { drawSampleBoard, drawSampleTile } from '@/reading/sample-picture';
import { freeNow } from '@/utils/free-now';
import { bytesOf } from '@/utils/own-bytes';

async function decode(picture: string | Blob): Promise<ImageData | Problem> {
  let bytes = new Uint8Array();
  try {
    bytes = typeof picture === 'string' ? fromBase64(picture.slice(picture.indexOf(',') + 1)) : await bytesOf(picture);
    const problem = checkPictureFile(bytes);
    if (problem) return problem;
    const bitmap = await createImageBitmap(new Blob([bytes]));
    const canvas = new OffscreenCanvas(bitmap.width, bitmap.height);
    const context = canvas.getContext('2d', { willReadFrequently: true });
    context?.drawImage(bitmap, 0, 0);
    const pixels = context?.getImageData(0, 0, canvas.width, canvas.height);
    // The garbage collector cannot see how much memory a bitmap and a canvas hold, so they are freed by hand.
    bitmap.close();
    canvas.width = 0;
    return pixels ?? undecodedProblem(bytes);
  } catch {
    return undecodedProblem(bytes);
  }
}

async function withPixels<Result>(
  picture: string | Blob,
  read: (pixels: Pixels) => Result,
  refuse: (problem: Problem) => Result,
): Promise<Result> {
  const decoded = await decode(picture);
  if ('code' in decoded) return refuse(decoded);
  try {
    return read(decoded);
  } finally {
    freeNow(decoded.data);
  }
}

export function createPictureService(readFile: ReadFile): PictureService {
  // Both load while the first picture is on its way.
  const ready = Promise.all([
    loadPictureWords((name) => readFile(`dictionaries/${name}.bin`).then(openGraph)),
    loadNetworks(readFile),
  ]).then(([words]) => words);
  // A failure is reported to the first request.
  ready.catch(() => {});
  const memory = new BoardMemory();
  let canvas: { readonly id: string; readonly pixels: Pixels } | undefined;
  let hasFoundBoard = false;
  const read = (pixels: Pixels, options: PictureOptions): PictureResult => {
    const result = readPicture(pixels, options);
    hasFoundBoard ||= result.ok;
    return result;
  };
  return {
    async warmUp(): Promise<void> {
      if (hasFoundBoard) return;
      const board = drawSampleBoard();
      readPicture(board, { ...(await ready), memory: new BoardMemory() });
      readRackTile(drawSampleTile());
      freeNow(board.data);
    },
    async readPicture(picture): Promise<PictureResult> {
      const options = await ready;
      return withPixels<PictureResult>(
        picture,
        (pixels) => read(pixels, options),
        (problem) => ({ ok: false, problem }),
      );
    },
    async readCanvas(update): Promise<PictureResult | null> {
      const options = await ready;
      if ('picture' in update) {
        const decoded = await decode(update.picture);
        if ('code' in decoded) return { ok: false, problem: decoded };
        if (canvas) freeNow(canvas.pixels.data);
        canvas = { id: update.id, pixels: decoded };
      } else {
        if (canvas?.id !== update.earlierId) return null;
        applyChangedBlocks(canvas.pixels, update.changes);
        freeNow(update.changes.pixels);
        canvas = { id: update.id, pixels: canvas.pixels };
      }
      return read(canvas.pixels, { ...options, memory });
    },
    async readRackTiles(pictures): Promise<RackTileReading[]> {
      await ready;
      return Promise.all(
        pictures.map((picture) => withPixels(picture, readRackTile, () => ({ tile: null, sure: false }))),
      );
    },
    async readCapture(picture, request): Promise<CaptureResult> {
      const options = await ready;
      return withPixels<CaptureResult>(
        picture,
        (pixels) => readCapture(pixels, request, (_, ignore) => read(pixels, { ...options, ignore, memory })),
        (problem) => ({ outcome: 'read', picture: { ok: false, problem }, digests: [] }),
      );
    },
  };
}
