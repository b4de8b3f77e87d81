import { browser } from 'wxt/browser';
import { answer } from '@/platform/messaging';
import { GAME_FRAMES, GAME_PAGES } from '@/reading/hosts';
import { injectReaders, READER_SCRIPTS } from './content-scripts';
import { tabIdOf } from './sender-tab';

const hostOf = (pattern: string): string => pattern.split('/')[2];

/** Makes the readers run on exactly the hosts that the player has allowed, beyond those in the manifest. */
function registerReaders(): Promise<void> {
  return navigator.locks.request('extra-hosts', async () => {
    // Chrome lists the manifest's own hosts too.
    const builtIn = [...GAME_PAGES, ...GAME_FRAMES].map(hostOf);
    const { origins = [] } = await browser.permissions.getAll();
    const matches = origins.filter((origin) => !builtIn.includes(hostOf(origin)));
    await browser.scripting.unregisterContentScripts();
    if (matches.length === 0) return;
    await browser.scripting.registerContentScripts(
      READER_SCRIPTS.map(({ file, world }) => ({ id: file, js: [file], world, matches, allFrames: true })),
    );
  });
}

export function serveExtraHosts(): void {
  browser.permissions.onAdded.addListener(registerReaders);
  browser.permissions.onRemoved.addListener(registerReaders);
  // An update clears registered scripts.
  browser.runtime.onInstalled.addListener(registerReaders);
  answer('allowHost', async (origin, sender) => {
    // The player's click counts as a gesture only until this handler first waits.
    const isGranted = await browser.permissions.request({ origins: [`${origin}/*`] });
    if (!isGranted) return 'refused';
    await registerReaders();
    // Entering a frame that is already there takes a permission for its top page too, such as `activeTab`.
    return injectReaders(tabIdOf(sender)).then(
      () => 'now',
      () => 'after-reload',
    );
  });
}
