import type { EngineClient } from '@/protocol/engine-client';
import { plainChoice } from '@/protocol/words';
import { createPictureQueue } from '@/services/picture-queue';
import { readPictureFile, type Shrinking } from '@/services/read-picture-file';
import { handleOfShard } from '@/services/remote-worker';
import { createSearchService } from '@/services/search-service';
import { nextPaint, restartableTimer } from '@/utils/time';
import { createEngine } from '@/workers/engine';
import ShardWorker from '@/workers/shard.worker?worker';
import { readOwnFile } from './own-file';
import PictureWorker from './picture.worker?worker';

/** The largest tablet's screenshot is read whole. A phone closes a page that takes too much memory. */
const MOST_PIXELS = 6_000_000;
const FOR_A_PHONE: Shrinking = { isTooLarge: ({ pixels }) => pixels > MOST_PIXELS, mostPixels: MOST_PIXELS };
const HIDDEN_MS = 30_000;

function startWorkers() {
  const pictures = createPictureQueue(() => new PictureWorker());
  const engine = createEngine(() => handleOfShard(new ShardWorker()), {
    coreCount: navigator.hardwareConcurrency,
    startsWithOne: true,
  });
  const search = createSearchService(engine, readOwnFile);
  return { pictures, engine, search };
}

type Workers = ReturnType<typeof startWorkers>;

/** Runs the workers beside the page. They start once it is on screen, and stop when it has been hidden for a while. */
export function createEngineClient(): EngineClient {
  let workers: Workers | undefined;
  let openRequests = 0;

  function stop(): void {
    workers?.pictures.stopWorker();
    workers?.engine.close();
    workers = undefined;
  }
  const stopLater = restartableTimer(HIDDEN_MS, () => document.hidden && openRequests === 0 && stop());

  async function withWorkers<Value>(work: (running: Workers) => Promise<Value>): Promise<Value> {
    workers ??= startWorkers();
    openRequests++;
    try {
      return await work(workers);
    } finally {
      openRequests--;
      stopLater();
    }
  }

  /** The player takes a few seconds to pick a picture. A failure is reported to the first real request. */
  async function warmUp(): Promise<void> {
    await nextPaint();
    if (workers) return;
    await withWorkers(({ pictures, engine, search }) =>
      Promise.allSettled([pictures.warmUp(), search.warmUp(plainChoice('current')).then(engine.startOtherWorkers)]),
    );
  }
  document.addEventListener('visibilitychange', () => (document.hidden ? stopLater() : warmUp()));
  void warmUp();

  return {
    advise: (request) => withWorkers(({ search }) => search.advise(request)),
    lookAhead: (...request) => withWorkers(({ search }) => search.lookAhead(...request)),
    rate: (request) => withWorkers(({ search }) => search.rate(request)),
    compare: (request) => withWorkers(({ search }) => search.compare(request)),
    review: (request) => withWorkers(({ search }) => search.review(request)),
    findWords: (request) => withWorkers(({ search }) => search.findWords(request)),
    checkWord: (request) => withWorkers(({ search }) => search.checkWord(request)),
    listTwoLetterWords: (choice) => withWorkers(({ search }) => search.listTwoLetterWords(choice)),
    checkWords: (words) => withWorkers(({ search }) => search.checkWords(words)),
    define: (word) => withWorkers(({ search }) => search.define(word)),
    readPicture: (file) => withWorkers(({ pictures }) => readPictureFile(file, pictures.readPicture, FOR_A_PHONE)),
    restart: async () => workers?.engine.reset(),
    // The workers run for as long as the page is in view, whatever it shows.
    hold(): void {},
  };
}
