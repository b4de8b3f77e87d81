type Listener<State, Event> = (state: State, before: State, event: Event) => void;

/** Holds a state that only events change. */
export interface Store<State, Event> {
  get(): State;
  /** An event that a listener sends waits its turn, so that every listener hears every change, in order. */
  dispatch(event: Event): void;
  /** The listener hears of each change until the signal aborts. */
  subscribe(listener: Listener<State, Event>, signal: AbortSignal): void;
}

export function createStore<State, Event>(
  initial: State,
  next: (state: State, event: Event) => State,
): Store<State, Event> {
  let state = initial;
  const listeners = new Set<Listener<State, Event>>();
  const queue: Event[] = [];
  return {
    get: () => state,
    dispatch(sent): void {
      if (queue.push(sent) > 1) return;
      try {
        for (const event of queue) {
          const before = state;
          state = next(before, event);
          if (state !== before) for (const listener of [...listeners]) listener(state, before, event);
        }
      } finally {
        queue.length = 0;
      }
    },
    subscribe(listener, signal): void {
      if (signal.aborted) return;
      listeners.add(listener);
      signal.addEventListener('abort', () => listeners.delete(listener));
    },
  };
}
