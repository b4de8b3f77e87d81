/**
 * The session's one impure file. After each event it brings the engine and storage in line with the state: it asks
 * what `questionsOf` lists, and makes the writes that the state calls for. What comes back is an event like any other.
 * It decides nothing, and needs no view: a move is rated and a word learned whether or not one is there.
 */
import type { EngineClient } from '@/protocol/engine-client';
import { isFromNewerVersion, type PlayerStorage } from '@/protocol/player-storage';
import type { RememberedGame } from '@/protocol/remembered-game';
import { isStorageFull, messageOf } from '@/utils/errors';
import { bestOf } from '@/utils/statistics';
import { createStore } from '@/utils/store';
import { sleep } from '@/utils/time';
import type { Question } from './answers';
import { wordsToLearn } from './board-words';
import { accountsAt } from './games/accounts';
import { awaitsSuggestions } from './list';
import { gameOnScreen } from './memory';
import { nextState, type SessionEvent, type SessionStore } from './next-state';
import { questionsOf } from './questions';
import { boardKeyOf, situationOf } from './situation';
import { isWatched, NEW_SESSION } from './state';

function askQuestions(store: SessionStore, engine: EngineClient, signal: AbortSignal): void {
  /** Only look-ahead can be cancelled in the engine, so of each kind one question is in flight. */
  const inFlight = new Map<Question['kind'], { readonly key: string; readonly cancel: AbortController }>();
  const openQuestions = (): readonly Question[] => (signal.aborted ? [] : questionsOf(store.get()));
  const isOpen = (key: string): boolean => openQuestions().some((question) => question.key === key);

  async function answerTo(question: Question, cancelled: AbortSignal): Promise<SessionEvent> {
    const { choice } = store.get().preferences;
    switch (question.kind) {
      case 'advice':
      case 'narrowedAdvice':
        return { type: 'advised', question, advice: await engine.advise({ query: question.query, choice }) };
      case 'rating':
        return { type: 'rated', question, result: await engine.rate({ query: question.query, choice }) };
      case 'wordCheck':
        return { type: 'wordsChecked', gameId: question.gameId, words: await engine.checkWords(question.words) };
      case 'lookAhead': {
        const analysis = await engine.lookAhead(
          { query: question.query, choice },
          (analysis) => cancelled.aborted || store.dispatch({ type: 'lookedAhead', question, analysis, isLast: false }),
          cancelled,
        );
        return { type: 'lookedAhead', question, analysis, isLast: true };
      }
    }
  }

  async function ask(question: Question): Promise<void> {
    const { kind, key } = question;
    const cancel = new AbortController();
    inFlight.set(kind, { key, cancel });
    const event = await answerTo(question, cancel.signal).catch(
      (error: unknown): SessionEvent => ({ type: 'questionFailed', key, error: messageOf(error) }),
    );
    if (cancel.signal.aborted) return;
    inFlight.delete(kind);
    if (isOpen(key)) store.dispatch(event);
    update();
  }

  function update(): void {
    const lookAhead = inFlight.get('lookAhead');
    if (lookAhead && !isOpen(lookAhead.key)) {
      inFlight.delete('lookAhead');
      lookAhead.cancel.abort();
    }
    for (const question of openQuestions()) if (!inFlight.has(question.kind)) void ask(question);
  }

  store.subscribe(update, signal);
  signal.addEventListener('abort', update);
}

function holdEngineForBoard(store: SessionStore, engine: EngineClient, signal: AbortSignal): void {
  let hold: AbortController | undefined;
  store.subscribe((state) => {
    if (!situationOf(state).reading) {
      hold?.abort();
      hold = undefined;
    } else if (!hold) {
      hold = new AbortController();
      engine.hold(AbortSignal.any([signal, hold.signal]));
    }
  }, signal);
}

function keepPreferences(store: SessionStore, storage: PlayerStorage, signal: AbortSignal): void {
  let learning = '';
  store.subscribe((state, _, event) => {
    const { stored } = state.preferences;
    if (event.type === 'settingsChanged' && event.isByPlayer && stored && !isFromNewerVersion(stored.settings)) {
      storage
        .changeSettings(event.change)
        .catch((error: unknown) => store.dispatch({ type: 'settingsNotStored', fault: messageOf(error) }));
    }
    const words = awaitsSuggestions(state) ? [] : wordsToLearn(state);
    if (words.join() === learning) return;
    learning = words.join();
    if (words.length === 0) return;
    const boardKey = boardKeyOf(situationOf(state));
    // Where nothing can be stored, the offer to learn a word takes over, and a click on it names the cause.
    void storage
      .learnFromBoard(words)
      .catch(() => [])
      .then((fresh) => store.dispatch({ type: 'wordsLearned', boardKey, words, fresh }));
  }, signal);
  storage.watchPreferences((stored) => store.dispatch({ type: 'preferencesRead', stored }), signal);
}

/** The first reading works through its whole game. Mostly that is the last one seen, so it is done while the game loads. */
async function warmUp(store: SessionStore): Promise<void> {
  const game = bestOf(store.get().games, ({ seenAt }) => seenAt);
  for (let index = 0; game && index < game.positions.length && !store.get().sighting; index++) {
    accountsAt(game, index);
    await sleep(0);
  }
}

function keepGames(store: SessionStore, storage: PlayerStorage, signal: AbortSignal): void {
  const storedRevisions = new Map<string, number>();
  let lastWritten: readonly RememberedGame[] | undefined;
  const isUnstored = ({ id, revision, isDraft }: RememberedGame): boolean =>
    !isDraft && revision > (storedRevisions.get(id) ?? 0);
  const noteStored = (games: readonly RememberedGame[]): void => {
    for (const { id, revision } of games.filter(isUnstored)) storedRevisions.set(id, revision);
  };

  function write(game: RememberedGame): void {
    noteStored([game]);
    storage.storeGame(game).then(
      () => store.dispatch({ type: 'storageAnswered', fault: null }),
      (error: unknown) => {
        // The game goes along again with the next write.
        if (storedRevisions.get(game.id) === game.revision) storedRevisions.delete(game.id);
        const fault = isStorageFull(error) ? 'The browser’s storage is full.' : messageOf(error);
        store.dispatch({ type: 'storageAnswered', fault });
      },
    );
  }

  store.subscribe((state, before) => {
    const { games, mergedId } = state;
    const hasMerged = mergedId !== undefined && mergedId !== before.mergedId;
    // A new position is painted before it is stored. A tab that is hidden or closing has no later chance.
    const isDue = games !== lastWritten && !(isWatched(state) && awaitsSuggestions(state));
    if (state.areGamesLoaded && (isDue || hasMerged || (before.isTabVisible && !state.isTabVisible))) {
      lastWritten = games;
      for (const game of games.filter(isUnstored)) write(game);
    }
    if (hasMerged) storage.forgetGames([mergedId]).catch(() => {});
  }, signal);

  const loading = storage
    .readGames()
    .catch(() => ({ games: [], unreadableCount: 1 }))
    .then((stored) => {
      noteStored(stored.games);
      store.dispatch({ type: 'gamesLoaded', ...stored });
      void warmUp(store);
    });
  storage.watchGames(async (stored, forgottenIds) => {
    await loading;
    noteStored(stored);
    for (const id of forgottenIds) storedRevisions.delete(id);
    store.dispatch({ type: 'gamesChanged', stored, forgottenIds });
  }, signal);
}

/** Views subscribe to the store later than the runner, so the engine works while they draw. */
export function runSession(
  engine: EngineClient,
  storage: PlayerStorage,
  signal: AbortSignal,
  now = Date.now,
): SessionStore {
  const store = createStore(NEW_SESSION, (state, event: SessionEvent) => nextState(state, event, now()));
  askQuestions(store, engine, signal);
  holdEngineForBoard(store, engine, signal);
  keepGames(store, storage, signal);
  keepPreferences(store, storage, signal);
  return store;
}

/** For a page that shows no game of its own: it reopens on the board that was last given to it. */
export function keepLastBoard(store: SessionStore, storage: PlayerStorage, signal: AbortSignal): void {
  async function reopen(): Promise<void> {
    const board = await storage.readLastBoard();
    if (!board || store.get().givenBoard) return;
    const { gameId, ...source } = board;
    store.dispatch({ type: 'boardGiven', source, gameId });
  }
  store.subscribe((state, before) => {
    const { givenBoard, sighting, areGamesLoaded } = state;
    if (areGamesLoaded && !before.areGamesLoaded) void reopen();
    // A game that was forgotten stays on the screen under a new id, and must not come back with the board.
    const isInOtherStoredGame = sighting?.gameId !== before.sighting?.gameId && gameOnScreen(state)?.revision !== 0;
    if (givenBoard === before.givenBoard && !isInOtherStoredGame) return;
    storage.storeLastBoard(givenBoard && sighting && { ...givenBoard, gameId: sighting.gameId }).catch(() => {});
  }, signal);
}
