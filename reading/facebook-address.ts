import { isFacebookGamePage } from './hosts';

/** Facebook goes from page to page with no load, so Chrome neither starts nor stops our scripts. */
export function watchFacebookAddress(onChange: (isAtGame: boolean) => void, signal?: AbortSignal): void {
  let wasAtGame = isFacebookGamePage(location);
  const check = (): void => {
    if (isFacebookGamePage(location) === wasAtGame) return;
    wasAtGame = !wasAtGame;
    onChange(wasAtGame);
  };
  // A frame with an opaque origin has no navigation object.
  window.navigation?.addEventListener('currententrychange', check, { signal });
}

/** Calls back when the player leaves the game for another of Facebook's pages. Elsewhere it never does. */
export function onLeavingGame(listener: () => void, signal: AbortSignal): void {
  watchFacebookAddress((isAtGame) => isAtGame || listener(), signal);
}
