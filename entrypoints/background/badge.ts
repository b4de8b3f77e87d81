import { browser } from 'wxt/browser';

const BADGE_COLOUR = '#2753c4';

export const CLICK_ME = '!';

/** Without a tab, it is for every tab that has no badge of its own. */
export async function setBadge(tabId: number | undefined, text: string): Promise<void> {
  await Promise.all([
    browser.action.setBadgeText({ tabId, text }),
    browser.action.setBadgeBackgroundColor({ tabId, color: BADGE_COLOUR }),
  ]);
}
