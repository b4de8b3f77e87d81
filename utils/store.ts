/** Holds a state that only events change. */
export interface Store<State, Event> {
  get(): State;
  dispatch(event: Event): void;
  /** The listener hears of each change until the signal aborts. */
  subscribe(listener: (state: State, before: State) => void, signal: AbortSignal): void;
}

export function createStore<State, Event>(
  initial: State,
  next: (state: State, event: Event) => State,
): Store<State, Event> {
  let state = initial;
  const listeners = new Set<(state: State, before: State) => void>();
  return {
    get: () => state,
    dispatch(event): void {
      const before = state;
      state = next(before, event);
      if (state !== before) for (const listener of [...listeners]) listener(state, before);
    },
    subscribe(listener, signal): void {
      if (signal.aborted) return;
      listeners.add(listener);
      signal.addEventListener('abort', () => listeners.delete(listener));
    },
  };
}
