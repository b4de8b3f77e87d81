import { closeWhenIdle } from '@/platform/close-when-idle';
import { readOwnFile } from '@/platform/own-file';
import { serveEngine } from '@/platform/serve-engine';
import { plainChoice } from '@/protocol/words';
import { createPictureQueue } from '@/services/picture-queue';
import { handleOfShard } from '@/services/remote-worker';
import { createSearchService } from '@/services/search-service';
import { createEngine } from '@/workers/engine';
import ShardWorker from '@/workers/shard.worker?worker';
import PictureWorker from './picture.worker?worker';

// The picture worker starts first, since it is needed first.
const pictures = createPictureQueue(() => new PictureWorker());
const engine = createEngine(() => handleOfShard(new ShardWorker()), {
  coreCount: navigator.hardwareConcurrency,
  startsWithOne: true,
});
const search = createSearchService(engine, readOwnFile);
// Most players use these words. The first worker tries them while the board is read, and a failure is reported to the
// first request that meets it.
search.warmUp(plainChoice('current')).catch(() => {});
serveEngine(search, pictures, engine.startOtherWorkers);
closeWhenIdle();
