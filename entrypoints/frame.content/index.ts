import { defineContentScript } from 'wxt/utils/define-content-script';
import { GAME_FRAMES, GAME_SITE } from '@/reading/hosts';
import { serveFrame } from './serve-frame';

export default defineContentScript({
  matches: [...GAME_SITE, ...GAME_FRAMES],
  allFrames: true,
  // This covers `blob:`, `data:` and `about:` frames. It allows no paths, so wxt.config.ts adds Facebook's apart.
  matchOriginAsFallback: true,
  // The game's own listeners would get the message with which WXT announces a script.
  noScriptStartedPostMessage: true,
  main: serveFrame,
});
