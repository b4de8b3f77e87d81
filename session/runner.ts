/**
 * The runner and `keep-games.ts` are the session's only impure parts. After each event the runner brings the engine and
 * storage in line with the state: it asks what `questionsOf` lists, and makes the writes that the state calls for. What
 * comes back is an event like any other. It decides nothing, and needs no view: a move is rated and a word learned
 * whether or not one is there.
 */
import type { EngineClient } from '@/protocol/engine-client';
import { isFromNewerVersion, type PlayerStorage } from '@/protocol/player-storage';
import { messageOf } from '@/utils/errors';
import { createStore } from '@/utils/store';
import type { Question } from './answers';
import { wordsToLearn } from './board-words';
import { keepGames } from './keep-games';
import { awaitsSuggestions } from './list';
import { nextState, type SessionEvent, type SessionStore } from './next-state';
import { questionsOf } from './questions';
import { boardKeyOf, situationOf } from './situation';
import { NEW_SESSION, type SessionState } from './state';

function askQuestions(store: SessionStore, engine: EngineClient, signal: AbortSignal): void {
  /** Only look-ahead can be cancelled in the engine, so of each kind one question is in flight. */
  const inFlight = new Map<Question['kind'], { readonly key: string; readonly cancel: AbortController }>();
  const openQuestions = (): readonly Question[] => (signal.aborted ? [] : questionsOf(store.get()));
  const isOpen = (key: string): boolean => openQuestions().some((question) => question.key === key);

  async function answerTo(question: Question, cancelled: AbortSignal): Promise<SessionEvent> {
    if (question.kind === 'wordCheck')
      return { type: 'wordsChecked', gameId: question.gameId, words: await engine.checkWords(question.words) };
    // A game under review may have other rules than the one on screen.
    const choice = store.get().preferences.choices[question.query.position.rules];
    switch (question.kind) {
      case 'advice':
      case 'narrowedAdvice':
      case 'goalAdvice':
        return { type: 'advised', question, advice: await engine.advise({ query: question.query, choice }) };
      case 'rating':
        return { type: 'rated', question, result: await engine.rate({ query: question.query, choice }) };
      case 'review':
        return { type: 'reviewed', question, review: await engine.review({ query: question.query, choice }) };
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
    const situation = situationOf(state);
    const { rules } = situation;
    if (`${rules} ${words}` === learning) return;
    learning = `${rules} ${words}`;
    if (words.length === 0) return;
    const boardKey = boardKeyOf(situation);
    // Where nothing can be stored, the offer to learn a word takes over, and a click on it names the cause.
    void storage
      .learnFromBoard(words, rules)
      .catch(() => [])
      .then((fresh) => store.dispatch({ type: 'wordsLearned', boardKey, rules, words, fresh }));
  }, signal);
  storage.watchPreferences((stored) => store.dispatch({ type: 'preferencesRead', stored }), signal);
}

/** Views subscribe to the store later than the runner, so the engine works while they draw. */
export function runSession(
  engine: EngineClient,
  storage: PlayerStorage,
  signal: AbortSignal,
  now = Date.now,
): SessionStore {
  const store = createStore({ ...NEW_SESSION, areGamesListed: false }, (state: SessionState, event: SessionEvent) =>
    nextState(state, event, now()),
  );
  askQuestions(store, engine, signal);
  holdEngineForBoard(store, engine, signal);
  keepGames(store, storage, signal);
  keepPreferences(store, storage, signal);
  return store;
}
