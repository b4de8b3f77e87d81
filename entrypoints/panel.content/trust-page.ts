import { MatchPattern } from 'wxt/utils/match-patterns';
import { originOfPattern, PANEL_PERMISSIONS } from '@/platform/host-access';
import { FACEBOOK, GAME_FRAMES, GAME_SITE, isFacebookGamePage } from '@/reading/hosts';
import type { SessionStore } from '@/session/next-state';
import { permissionOriginsOf } from '@/session/page';

/** Tells the session once the page, or the frame that shows the board, is the game's own or one that the player allowed. */
export function trustGamePages(
  session: SessionStore,
  originOfFrame: (frameId: number) => string | undefined,
  signal: AbortSignal,
): void {
  const trust = (): void => session.dispatch({ type: 'pageTrusted' });
  const isGameHost = [...GAME_SITE, ...GAME_FRAMES].some((pattern) => new MatchPattern(pattern).includes(location));
  if (isGameHost || isFacebookGamePage(location)) trust();
  else session.dispatch({ type: 'otherSiteEntered' });

  session.subscribe(({ isPageTrusted, lastRead, page }, before) => {
    if (isPageTrusted || lastRead === before.lastRead) return;
    // Our permission covers all of Facebook, and most of that is no game.
    const origins = permissionOriginsOf([location.origin, originOfFrame(page.frameId)]).filter(
      (origin) => !FACEBOOK.map(originOfPattern).includes(origin),
    );
    PANEL_PERMISSIONS.findMissing(origins).then(
      (missing) => missing.length < origins.length && trust(),
      // The next reading asks again.
      () => {},
    );
  }, signal);
}
