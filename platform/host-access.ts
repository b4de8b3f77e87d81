import { browser } from 'wxt/browser';
import { MatchPattern } from 'wxt/utils/match-patterns';
import type { AllowOutcome, Permissions } from '@/protocol/host';
import { send } from './messaging';

/** In the options page's address, this names the origins that a panel wants allowed. */
const ALLOW_PARAMETER = 'allow';
const ONE_ORIGIN = /^https:\/\/[a-z0-9.-]+$/;

/** The manifest's own patterns are among them, unless the player has withheld those. */
export const allowedPatterns = async (): Promise<string[]> => (await browser.permissions.getAll()).origins ?? [];

/** Its host may start with a wildcard. */
export const originOfPattern = (pattern: string): string => `https://${pattern.split('/')[2]}`;

/** As a page of our own has them. */
export const PAGE_PERMISSIONS: Permissions = {
  async findMissing(origins) {
    const allowed = (await allowedPatterns()).map((pattern) => new MatchPattern(pattern));
    return origins.filter((origin) => !allowed.some((one) => one.includes(`${origin.replace('*', 'any')}/`)));
  },
  allow: async (origins) =>
    (await browser.permissions.request({ origins: origins.map((origin) => `${origin}/*`) }))
      ? 'after-reload'
      : 'denied',
};

/** A content script has the service worker ask. */
export const PANEL_PERMISSIONS: Permissions = {
  findMissing: (origins) => send('originsNotAllowed', origins),
  allow: (origins) => send('allowOrigins', origins),
};

/** Call it in the background. In Firefox a click does not outlast a message, so a page of ours must ask instead. */
export async function askToAllowForPanel(origins: readonly string[]): Promise<AllowOutcome> {
  if (!import.meta.env.FIREFOX) return PAGE_PERMISSIONS.allow(origins);
  await browser.tabs.create({
    url: `/options.html?${new URLSearchParams(origins.map((origin) => [ALLOW_PARAMETER, origin]))}`,
  });
  return 'asked-on-page';
}

/** Call it on the options page. Null unless a panel has sent the player there. */
export function originsAskedForByPanel(): string[] | null {
  const origins = new URLSearchParams(location.search)
    .getAll(ALLOW_PARAMETER)
    .filter((origin) => ONE_ORIGIN.test(origin));
  return origins.length > 0 ? origins : null;
}
