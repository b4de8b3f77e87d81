import { fromBase64 } from '@exodus/bytes/base64.js';
import { type Remote, transfer } from 'comlink';
import type { CanvasUpdate } from '@/protocol/canvas-update';
import type { CaptureResult } from '@/protocol/capture';
import type { PictureResult } from '@/protocol/picture';
import type { PictureService } from '@/protocol/picture-service';
import { withTimeout } from '@/utils/time';
import { connectToWorker, type RemoteWorker } from './remote-worker';

const ANSWER_TIMEOUT_MS = 20_000;
/** The browser compiles a function fully only once it has run for a while. */
const WARM_UP_ROUNDS = 5;

export interface PictureQueue extends PictureService<string> {
  /** Gives the worker's memory back. The next picture starts a new one. */
  stopWorker(): void;
}

/** A long text would stay in the worker's heap throughout a reading, and the browser enlarges a heap for that. */
function withBytes(update: CanvasUpdate): CanvasUpdate<Uint8Array> {
  if ('picture' in update) return update;
  const pixels = fromBase64(update.changes.pixels);
  return transfer({ ...update, changes: { ...update.changes, pixels } }, [pixels.buffer]);
}

/** Passes pictures to their worker, and replaces one that fails or hangs. This is a picture's only time limit. */
export function createPictureQueue(spawn: () => Worker): PictureQueue {
  const start = (): RemoteWorker<PictureService> => connectToWorker(spawn(), 'The picture reader');
  let worker = start();
  let queue: Promise<unknown> = Promise.resolve();

  /** One at a time, so that the time limit is for one picture and not for a queue. The readers ask again on failure. */
  function ask<Value>(request: (service: Remote<PictureService>) => Promise<Value>): Promise<Value> {
    const turn = queue.then(() => {
      if (worker.isStopped()) worker = start();
      return withTimeout(worker.ask(request), ANSWER_TIMEOUT_MS, 'The picture reader did not answer.');
    });
    queue = turn.catch(() => worker.stop());
    return turn;
  }

  return {
    readPicture: (picture) => ask<PictureResult>((service) => service.readPicture(picture)),
    readCanvas: (update) => ask<PictureResult | null>((service) => service.readCanvas(withBytes(update))),
    readRackTiles: (pictures) => ask((service) => service.readRackTiles(pictures)),
    readCapture: (picture, request) => ask<CaptureResult>((service) => service.readCapture(picture, request)),
    stopWorker: () => worker.stop(),
    async warmUp(): Promise<void> {
      // Each round is a request of its own, so that a real picture waits behind one at most.
      for (let round = 0; round < WARM_UP_ROUNDS; round++) await ask((service) => service.warmUp());
    },
  };
}
