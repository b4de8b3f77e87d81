import type { SessionStore } from '@/session/next-state';

/** Tells the session whether its tab can be seen, now and at each change. */
export function followVisibility(session: SessionStore, signal: AbortSignal): void {
  const tell = (): void => session.dispatch({ type: 'tabVisibilityChanged', isVisible: !document.hidden });
  document.addEventListener('visibilitychange', tell, { signal });
  tell();
}
