import { browser } from 'wxt/browser';
import { MatchPattern } from 'wxt/utils/match-patterns';

/** In the options page's address, this names the origins that a panel wants allowed. */
export const ALLOW_PARAMETER = 'allow';

/** The manifest's own patterns are among them, unless the player has withheld those. */
export const allowedPatterns = async (): Promise<string[]> => (await browser.permissions.getAll()).origins ?? [];

export const hostOfPattern = (pattern: string): string => pattern.split('/')[2];

/** Those of the patterns whose host the player has not allowed. */
export async function patternsNotAllowed(wanted: readonly string[]): Promise<string[]> {
  const allowed = (await allowedPatterns()).map((pattern) => new MatchPattern(pattern));
  const sampleOf = (pattern: string): string => `https://${hostOfPattern(pattern).replace('*', 'any')}/`;
  return wanted.filter((pattern) => !allowed.some((one) => one.includes(sampleOf(pattern))));
}

/** Call it before anything is awaited, while the player's click still counts. */
export const askToAllow = (patterns: string[]): Promise<boolean> => browser.permissions.request({ origins: patterns });

/** Call it in the background. In Firefox a click does not outlast a message, so a page of ours must ask instead. */
export async function askToAllowForPanel(patterns: string[]): Promise<boolean | 'asked-on-page'> {
  if (!import.meta.env.FIREFOX) return askToAllow(patterns);
  await browser.tabs.create({
    url: `/options.html?${new URLSearchParams(patterns.map((pattern) => [ALLOW_PARAMETER, pattern]))}`,
  });
  return 'asked-on-page';
}
