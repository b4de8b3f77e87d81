import { defineBackground } from 'wxt/utils/define-background';
import { INDEXED_GRAPHS } from '@/dict/imported-graphs';
import { startEngine, stopEngine } from '@/platform/engine-host';
import { localArea } from '@/platform/local-storage';
import { answer } from '@/platform/messaging';
import { serveGraphs, serveStorage } from '@/platform/serve-storage';
import { createPlayerStorage } from '@/services/storage/player-storage';
import { serveCapture } from './capture';
import { serveExtraHosts } from './extra-hosts';
import { serveMissingPanels } from './missing-panel';
import { servePages } from './pages';
import { relayBetweenFrames } from './relay';
import { serveToolbar } from './toolbar';

// Chrome wakes a stopped service worker only for listeners that were added in its first turn.
export default defineBackground(() => {
  answer('startEngine', startEngine);
  answer('restartEngine', stopEngine);
  relayBetweenFrames();
  serveToolbar();
  serveMissingPanels();
  serveCapture();
  serveExtraHosts();
  serveStorage(createPlayerStorage(localArea));
  serveGraphs(INDEXED_GRAPHS);
  servePages();
});
