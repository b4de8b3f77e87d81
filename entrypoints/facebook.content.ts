import { defineExtensionMessaging } from '@webext-core/messaging';
import { defineContentScript } from 'wxt/utils/define-content-script';
import type { MessageType } from '@/protocol/messages';
import { watchFacebookAddress } from '@/reading/facebook-address';
import { FACEBOOK } from '@/reading/hosts';

export default defineContentScript({
  matches: [...FACEBOOK],
  runAt: 'document_start',
  // Facebook's own listeners would get the message with which WXT announces a script.
  noScriptStartedPostMessage: true,
  main(): void {
    // This runs on all of Facebook. Our own `notify` would bring the shape of every message with it.
    const messenger = defineExtensionMessaging<Record<MessageType, () => void>>();
    watchFacebookAddress((isAtGame) => isAtGame && messenger.sendMessage('enterGame').catch(() => {}));
  },
});
