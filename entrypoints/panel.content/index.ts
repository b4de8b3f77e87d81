import { defineContentScript } from 'wxt/utils/define-content-script';
import { onLeavingGame } from '@/reading/facebook-address';
import { FACEBOOK_GAME_PAGES, GAME_FRAMES, GAME_SITE } from '@/reading/hosts';
import { mountPanel } from './mount-panel';

export default defineContentScript({
  matches: [...GAME_SITE, ...FACEBOOK_GAME_PAGES, ...GAME_FRAMES],
  // Before the page's scripts, so that our key listeners come before the game's.
  runAt: 'document_start',
  // The game's own listeners would get the message with which WXT announces a script.
  noScriptStartedPostMessage: true,
  main(context): void {
    onLeavingGame(() => context.abort(), context.signal);
    mountPanel(context.signal);
  },
});
