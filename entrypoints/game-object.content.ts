import { defineContentScript } from 'wxt/utils/define-content-script';
import { answerQuestions } from '@/reading/game-object/extract';
import { GAME_FRAMES, GAME_SITE } from '@/reading/hosts';

export default defineContentScript({
  matches: [...GAME_SITE, ...GAME_FRAMES],
  allFrames: true,
  matchOriginAsFallback: true,
  // The game's objects cannot be seen from an extension's isolated world.
  world: 'MAIN',
  // WXT would otherwise declare a global, whose name the game may use too.
  globalName: false,
  main: answerQuestions,
});
