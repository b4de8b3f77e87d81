import { useLayoutEffect, useState } from 'preact/hooks';
import type { SessionStore } from '@/session/next-state';
import type { SessionState } from '@/session/state';

/** The session's state. The view is drawn again whenever it changes. */
export function useSession(session: SessionStore): SessionState {
  const state = session.get();
  const [, redraw] = useState(state);
  useLayoutEffect(() => {
    const unmounted = new AbortController();
    session.subscribe((changed) => redraw(changed), unmounted.signal);
    // A child's effect runs before this one, and may have sent an event already.
    redraw(session.get());
    return () => unmounted.abort();
  }, [session]);
  return state;
}
