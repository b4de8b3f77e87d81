import { browser } from 'wxt/browser';

const BADGE_COLOUR = '#2753c4';

export async function setBadge(tabId: number, text: string): Promise<void> {
  await Promise.all([
    browser.action.setBadgeText({ tabId, text }),
    browser.action.setBadgeBackgroundColor({ tabId, color: BADGE_COLOUR }),
  ]);
}
