import { browser } from 'wxt/browser';
import type { Host } from '@/protocol/host';
import { downloadText } from '@/services/download';
import { notify, send } from './messaging';

/** As on a page of our own, where no script but ours runs. A panel adds what it knows of the game's page. */
export const createExtensionHost = (): Host => ({
  version: browser.runtime.getManifest().version,
  isPrivate: browser.extension.inIncognitoContext,
  isPlayerActing: () => true,
  openPage: (page, about) => notify('openPage', { page, ...about }),
  saveFile: async (name, text) => downloadText(name, text),
  listShortcuts: () => send('listShortcuts', null),
});
