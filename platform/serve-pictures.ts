import { type Remote, wrap } from 'comlink';
import PictureWorker from '@/entrypoints/offscreen/picture.worker?worker';
import type { PictureResult } from '@/game/reading';
import type { CaptureResult } from '@/protocol/capture';
import type { PictureService } from '@/reading/picture-service';
import { answer } from './messaging';

const HANG_MS = 20_000;

interface Running {
  readonly service: Remote<PictureService>;
  /** Rejects when the worker fails. */
  readonly failure: Promise<never>;
  fail(reason: string): void;
}

export function servePictures(): void {
  let running: Running | undefined;

  function start(): Running {
    const worker = new PictureWorker();
    const { promise: failure, reject } = Promise.withResolvers<never>();
    // The worker may fail while no request is waiting on it.
    failure.catch(() => {});
    const fail = (reason: string): void => {
      worker.terminate();
      if (running?.failure === failure) running = undefined;
      reject(new Error(`The picture reader ${reason}.`));
    };
    worker.addEventListener('error', () => fail('stopped'));
    return { service: wrap<PictureService>(worker), failure, fail };
  }

  let queue: Promise<unknown> = Promise.resolve();
  /** One at a time, so that the time limit is for one picture and not for a queue. The readers ask again on failure. */
  function ask<Value>(request: (service: Remote<PictureService>) => Promise<Value>): Promise<Value> {
    const turn = queue.then(() => {
      running ??= start();
      const { service, failure, fail } = running;
      const watchdog = setTimeout(() => fail('did not answer'), HANG_MS);
      return Promise.race([request(service), failure]).finally(() => clearTimeout(watchdog));
    });
    queue = turn.catch(() => {});
    return turn;
  }

  running = start();
  answer('readPicture', (picture) => ask<PictureResult>((service) => service.readPicture(picture)));
  answer('readRackTiles', (pictures) => ask((service) => service.readRackTiles(pictures)));
  answer('readCapture', ({ picture, request }) =>
    ask<CaptureResult>((service) => service.readCapture(picture, request)),
  );
}
