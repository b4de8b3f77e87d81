import { askEngine } from '@/platform/engine-client';
import { createGameWriter } from '@/platform/game-writer';
import { notify } from '@/platform/messaging';
import { readGames, watchGames } from '@/platform/remembered-games';
import { NEW_SESSION, nextState, type SessionEvent, type SessionStore } from '@/session/state';
import { createStore } from '@/utils/store';
import { sleep } from '@/utils/time';

/** The answer draws the panel again, so it must come after the suggestions. */
const WORD_CHECK_DELAY_MS = 150;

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
    });
  watchGames(async (stored, forgottenIds) => {
    await loading;
    writer.noteStored(stored);
    writer.noteForgotten(forgottenIds);
    dispatch({ type: 'gamesChanged', stored, forgottenIds });
  }, signal);

  let asked = '';
  session.subscribe(({ games, areGamesLoaded, mergedId, placement }, before) => {
    if (areGamesLoaded && games !== before.games) writer.write(games, isPlayerActing());
    if (mergedId && mergedId !== before.mergedId) notify('forgetGames', [mergedId]);
    if (!placement?.wordsToCheck.length || placement === before.placement) return;
    const { gameId, wordsToCheck } = placement;
    if (asked === `${gameId} ${wordsToCheck}`) return;
    asked = `${gameId} ${wordsToCheck}`;
    sleep(WORD_CHECK_DELAY_MS)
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
