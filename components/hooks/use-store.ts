import { useLayoutEffect, useState } from 'preact/hooks';
import type { Store } from '@/utils/store';

/** A store's state. The view is drawn again whenever it changes. */
export function useStore<State, Event>(store: Store<State, Event>): State {
  const state = store.get();
  const [, redraw] = useState(state);
  useLayoutEffect(() => {
    const unmounted = new AbortController();
    store.subscribe((changed) => redraw(changed), unmounted.signal);
    // A child's effect runs before this one, and may have sent an event already.
    redraw(store.get());
    return () => unmounted.abort();
  }, [store]);
  return state;
}
