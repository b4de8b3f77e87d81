import { send } from '@/platform/messaging';
import { DOWNLOAD_MS, downloadText } from '@/services/download';

/**
 * A window is told the address of each download that starts in it, and the game's page could fetch that. So the link
 * is in a frame of its own, which a closed root keeps from the page.
 */
export async function saveFileUnseen(name: string, text: string): Promise<void> {
  // Firefox lets the page's content policy block a download in a frame, but has a background page to start one from.
  if (import.meta.env.FIREFOX) return send('saveFile', { name, text });
  const holder = document.createElement('div');
  const frame = Object.assign(document.createElement('iframe'), { hidden: true });
  frame.onload = () => frame.contentDocument && downloadText(name, text, frame.contentDocument);
  holder.attachShadow({ mode: 'closed' }).append(frame);
  document.documentElement.append(holder);
  setTimeout(() => holder.remove(), DOWNLOAD_MS);
}
