import { isFacebookGamePage } from './hosts';

const CHECK_EVERY_MS = 1000;

/** Facebook goes from page to page with no load, so Chrome neither starts nor stops our scripts. */
export function watchFacebookAddress(onChange: (isAtGame: boolean) => void, signal?: AbortSignal): void {
  let wasAtGame = isFacebookGamePage(location);
  const check = (): void => {
    if (isFacebookGamePage(location) === wasAtGame) return;
    wasAtGame = !wasAtGame;
    onChange(wasAtGame);
  };
  if (window.navigation) window.navigation.addEventListener('currententrychange', check, { signal });
  else if (wasAtGame && signal) {
    // Older Firefox has no such event. There the game's frame brings the panel, and only leaving must be looked for.
    const timer = setInterval(check, CHECK_EVERY_MS);
    signal.addEventListener('abort', () => clearInterval(timer));
  }
}

/** Calls back when the player leaves the game for another of Facebook's pages. Elsewhere it never does. */
export function onLeavingGame(listener: () => void, signal: AbortSignal): void {
  watchFacebookAddress((isAtGame) => isAtGame || listener(), signal);
}
