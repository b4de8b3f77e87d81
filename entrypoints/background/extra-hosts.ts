import { browser } from 'wxt/browser';
import { allowedPatterns, askToAllowForPanel, originOfPattern, PAGE_PERMISSIONS } from '@/platform/host-access';
import { answer } from '@/platform/messaging';
import { GAME_HOSTS, GAME_SITE } from '@/reading/hosts';
import { CLICK_ME, setBadge } from './badge';
import { injectReaders, PANEL_SCRIPT, READER_SCRIPTS } from './content-scripts';
import { tabIdOf } from './sender-tab';

/** Makes the panel and the readers run on exactly the hosts that the player has allowed, beyond those in the manifest. */
function registerScripts(): Promise<void> {
  return navigator.locks.request('extra-hosts', async () => {
    // Facebook is among these, since our permission for it must not put readers on all of its pages.
    const builtIn = GAME_HOSTS.map(originOfPattern);
    const matches = (await allowedPatterns()).filter((pattern) => !builtIn.includes(originOfPattern(pattern)));
    await browser.scripting.unregisterContentScripts();
    if (matches.length === 0) return;
    // A wide grant may cover a built-in host, where each script must run only once.
    const where = { matches, excludeMatches: [...GAME_HOSTS] };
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

/** With the game's own site withheld, no script of ours runs there to say so. The badge and the options page do. */
async function markMissingAccess(): Promise<boolean> {
  const isMissing = (await PAGE_PERMISSIONS.findMissing([originOfPattern(GAME_SITE[0])])).length > 0;
  const { name } = browser.runtime.getManifest();
  await browser.action.setTitle({
    title: isMissing ? `${name} is not allowed on the game’s site. Click to use it.` : name,
  });
  await setBadge(undefined, isMissing ? CLICK_ME : '');
  return isMissing;
}

export function serveExtraHosts(): void {
  const onChange = (): Promise<unknown> => Promise.all([registerScripts(), markMissingAccess()]);
  browser.permissions.onAdded.addListener(onChange);
  browser.permissions.onRemoved.addListener(onChange);
  browser.runtime.onStartup.addListener(markMissingAccess);
  browser.runtime.onInstalled.addListener(async ({ reason }) => {
    // An update clears registered scripts.
    await registerScripts();
    if ((await markMissingAccess()) && reason === 'install') await browser.runtime.openOptionsPage();
  });
  answer('originsNotAllowed', PAGE_PERMISSIONS.findMissing);
  answer('allowOrigins', async (origins, sender) => {
    const outcome = await askToAllowForPanel(origins);
    if (outcome !== 'after-reload') return outcome;
    await registerScripts();
    // Entering a frame that is already there takes a permission for its top page too.
    return injectReaders(tabIdOf(sender)).then(
      () => 'now',
      () => 'after-reload',
    );
  });
}
