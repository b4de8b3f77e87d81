import { defineContentScript } from 'wxt/utils/define-content-script';
import { answerQuestions } from '@/reading/game-object/extract';
import { GAME_FRAMES, GAME_PAGES } from '@/reading/hosts';

export default defineContentScript({
  matches: [...GAME_PAGES, ...GAME_FRAMES],
  allFrames: true,
  // The game's objects cannot be seen from an extension's isolated world.
  world: 'MAIN',
  main: answerQuestions,
});
