import { defineContentScript } from 'wxt/utils/define-content-script';
import { GAME_FRAMES, GAME_PAGES } from '@/reading/hosts';
import { mountPanel } from './mount-panel';

export default defineContentScript({
  matches: [...GAME_PAGES, ...GAME_FRAMES],
  // Before the page's scripts, so that our key listeners come before the game's.
  runAt: 'document_start',
  main: (context) => mountPanel(context.signal),
});
