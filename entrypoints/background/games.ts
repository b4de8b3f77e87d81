import { answer } from '@/platform/messaging';
import { forgetGames, storeGame, storeLastBoard } from '@/services/storage/remembered-games';

/** Panels write through here, so that writes take turns. Nothing from a private window is kept. */
export function serveGames(): void {
  answer('storeGame', (game, { tab }) => (tab?.incognito ? undefined : storeGame(game)));
  answer('storeLastBoard', (board, { tab }) => (tab?.incognito ? undefined : storeLastBoard(board)));
  answer('forgetGames', forgetGames);
}
