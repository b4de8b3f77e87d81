import { browser } from 'wxt/browser';
import { MatchPattern } from 'wxt/utils/match-patterns';
import { answer } from '@/platform/messaging';
import { FACEBOOK, GAME_FRAMES, GAME_SITE } from '@/reading/hosts';
import { injectReaders, PANEL_SCRIPT, READER_SCRIPTS } from './content-scripts';
import { tabIdOf } from './sender-tab';

/** Facebook is among them, since our permission for it must not put readers on all of its pages. */
const BUILT_IN = [...GAME_SITE, ...GAME_FRAMES, ...FACEBOOK];

/** Chrome lists the manifest's own patterns too. */
const allowedPatterns = async (): Promise<string[]> => (await browser.permissions.getAll()).origins ?? [];

const hostOf = (pattern: string): string => pattern.split('/')[2];

/** Makes the panel and the readers run on exactly the hosts that the player has allowed, beyond those in the manifest. */
function registerScripts(): Promise<void> {
  return navigator.locks.request('extra-hosts', async () => {
    const builtInHosts = BUILT_IN.map(hostOf);
    const matches = (await allowedPatterns()).filter((pattern) => !builtInHosts.includes(hostOf(pattern)));
    await browser.scripting.unregisterContentScripts();
    if (matches.length === 0) return;
    // A wide grant may cover a built-in host, where each script must run only once.
    const where = { matches, excludeMatches: BUILT_IN };
    await browser.scripting.registerContentScripts([
      { id: PANEL_SCRIPT, js: [PANEL_SCRIPT], runAt: 'document_start', ...where },
      ...READER_SCRIPTS.map(({ file, world }) => ({
        id: file,
        js: [file],
        world,
        allFrames: true,
        matchOriginAsFallback: true,
        ...where,
      })),
    ]);
  });
}

export function serveExtraHosts(): void {
  browser.permissions.onAdded.addListener(registerScripts);
  browser.permissions.onRemoved.addListener(registerScripts);
  // An update clears registered scripts.
  browser.runtime.onInstalled.addListener(registerScripts);
  answer('originsNotAllowed', async (origins) => {
    const patterns = (await allowedPatterns()).map((pattern) => new MatchPattern(pattern));
    return origins.filter((origin) => !patterns.some((pattern) => pattern.includes(origin)));
  });
  answer('allowOrigins', async (origins, sender) => {
    // The player's click counts as a gesture only until this handler first waits.
    const isGranted = await browser.permissions.request({ origins: origins.map((origin) => `${origin}/*`) });
    if (!isGranted) return 'refused';
    await registerScripts();
    // Entering a frame that is already there takes a permission for its top page too.
    return injectReaders(tabIdOf(sender)).then(
      () => 'now',
      () => 'after-reload',
    );
  });
}
