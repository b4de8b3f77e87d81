import { closeWhenIdle } from '@/platform/close-when-idle';
import { whenQuiet } from '@/platform/when-quiet';
import { servePictures } from '@/services/picture-queue';
import { serveSearch } from '@/services/search-service';
import PictureWorker from './picture.worker?worker';

/** A warm-up pays while a game is loading, but would only hold up a board that is there already. */
const QUIET_BEFORE_WARM_UP_MS = 800;

// The picture worker starts first, since it is needed first.
const warmUpPictures = servePictures(() => new PictureWorker());
const search = serveSearch();
closeWhenIdle();
whenQuiet(QUIET_BEFORE_WARM_UP_MS, () => {
  // A game that has been read without pictures is unlikely to need any. A failure is reported to the first real request.
  void Promise.allSettled([search.hasAdvised() || warmUpPictures(), search.startOtherWorkers()]);
});
