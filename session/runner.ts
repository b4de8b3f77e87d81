import { askEngine } from '@/platform/engine-client';
import { createGameWriter } from '@/platform/game-writer';
import { notify } from '@/platform/messaging';
import { afterSuggestions } from '@/platform/suggestions-first';
import { readGames, watchGames } from '@/services/storage/remembered-games';
import { bestOf } from '@/utils/statistics';
import { createStore } from '@/utils/store';
import { sleep } from '@/utils/time';
import { accountsAt } from './games/accounts';
import { NEW_SESSION, nextState, type SessionEvent, type SessionStore } from './next-state';

/** The first reading works through its whole game. Mostly that is the last one seen, so it is done while the game loads. */
async function warmUp(session: SessionStore): Promise<void> {
  const game = bestOf(session.get().games, ({ seenAt }) => seenAt);
  for (let index = 0; game && index < game.positions.length && !session.get().sighting; index++) {
    accountsAt(game, index);
    await sleep(0);
  }
}

/** A session that is joined to the stored games and to the dictionary. Neither holds up a suggestion. */
export function startSession(isPlayerActing: () => boolean, signal: AbortSignal): SessionStore {
  const session = createStore(NEW_SESSION, (state, event: SessionEvent) => nextState(state, event, Date.now()));
  const { dispatch } = session;
  const writer = createGameWriter((fault) => dispatch({ type: 'storageAnswered', fault }), signal);

  const loading = readGames()
    .catch(() => ({ games: [], unreadableCount: 1 }))
    .then((stored) => {
      writer.noteStored(stored.games);
      dispatch({ type: 'gamesLoaded', ...stored });
      void warmUp(session);
    });
  watchGames(async (stored, forgottenIds) => {
    await loading;
    writer.noteStored(stored);
    writer.noteForgotten(forgottenIds);
    dispatch({ type: 'gamesChanged', stored, forgottenIds });
  }, signal);

  let asked = '';
  session.subscribe(({ games, areGamesLoaded, mergedId, sighting }, before) => {
    if (areGamesLoaded && games !== before.games) writer.write(games, isPlayerActing());
    if (mergedId && mergedId !== before.mergedId) notify('forgetGames', [mergedId]);
    if (!sighting?.wordsToCheck.length || sighting === before.sighting) return;
    const { gameId, wordsToCheck } = sighting;
    if (asked === `${gameId} ${wordsToCheck}`) return;
    asked = `${gameId} ${wordsToCheck}`;
    afterSuggestions()
      .then(() => askEngine('checkWords', wordsToCheck))
      .then((words) => dispatch({ type: 'wordsChecked', gameId, words }))
      // Without an answer, scores that hang on these words stay unknown, and the next position asks again.
      .catch(() => {})
      .finally(() => {
        asked = '';
      });
  }, signal);
  return session;
}
