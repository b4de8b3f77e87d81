import type { PlayerStorage } from '@/protocol/player-storage';
import { answer } from './messaging';

/** Makes the panels' writes. A private window leaves nothing behind unasked. */
export function serveStorage(storage: PlayerStorage): void {
  answer('changeSettings', storage.changeSettings);
  answer('moveWords', ({ words, list }) => storage.moveWords(words, list));
  answer('learnFromBoard', (words, { tab }) => (tab?.incognito ? [] : storage.learnFromBoard(words)));
  answer('forgetLearned', storage.forgetLearned);
  answer('storeGame', (game, { tab }) => (tab?.incognito ? undefined : storage.storeGame(game)));
  answer('storeLastBoard', (board, { tab }) => (tab?.incognito ? undefined : storage.storeLastBoard(board)));
  answer('forgetGames', storage.forgetGames);
}
