import { browser } from 'wxt/browser';
import { send } from '@/platform/messaging';
import type { ReadStatus } from '@/protocol/read-status';
import type { Current } from '@/session/current';
import { messageOf } from '@/utils/errors';
import { diagnosticsOf } from './diagnostics';
import type { Toast } from './hooks/use-toast';

export async function copyDiagnostics(readStatus: ReadStatus, current: Current): Promise<Toast> {
  const text = diagnosticsOf(browser.runtime.getManifest().version, readStatus, current);
  try {
    await navigator.clipboard.writeText(text);
    return { text: 'Copied. It holds no names, chat or pictures.', tone: 'good' };
  } catch {
    return { text: `This page does not allow copying. Select this instead:\n${text}`, tone: 'danger' };
  }
}

export async function allowHost(origin: string): Promise<Toast> {
  try {
    const outcome = await send('allowHost', origin);
    if (outcome === 'refused') return { text: 'Not allowed. A click on the toolbar icon still works.' };
    if (outcome === 'now') return { text: 'Allowed. Later visits need no click.', tone: 'good' };
    const action = { label: 'Reload the page', run: (): void => location.reload() };
    return { text: 'Allowed. It takes effect when the page next loads.', tone: 'good', action };
  } catch (error) {
    return { text: `Chrome could not be asked. ${messageOf(error)}`, tone: 'danger' };
  }
}
