import { useState } from 'preact/hooks';
import type { AllowOutcome, Permissions } from '@/protocol/host';
import type { SessionStore } from '@/session/next-state';
import { originsInUse, type PageState } from '@/session/page';
import { needsClick } from '@/session/panel';
import { messageOf } from '@/utils/errors';
import { sleep } from '@/utils/time';
import type { CalloutAction } from './common/callout';
import { useAnswer } from './hooks/use-answer';
import type { Toast } from './hooks/use-toast';

/** How long the readers of a frame that was just allowed may take to read its game. */
const READING_WAIT = { steps: 25, stepMs: 200 };

const isReadFromInside = ({ needsCapture, status }: PageState): boolean => !needsCapture && status.state === 'read';

/** Promises nothing before a reader has reported, since the frame may show another host than its address names. */
async function outcomeOf(session: SessionStore, allowed: readonly string[]): Promise<Toast> {
  for (let step = 0; step < READING_WAIT.steps; step++) {
    await sleep(READING_WAIT.stepMs);
    const { page, panel } = session.get();
    if (!isReadFromInside(page)) continue;
    const later = needsClick(panel, page.status)
      ? 'For fair play, each visit to this game still needs a click on the toolbar icon.'
      : 'Later visits need no click.';
    return { text: `Allowed. ${later}`, tone: 'good' };
  }
  const { closedFrame } = session.get().page;
  if (!closedFrame) return { text: 'Allowed. If a game is not read by itself, click the toolbar icon.' };
  return closedFrame.origin === null || allowed.includes(closedFrame.origin)
    ? {
        text: 'Allowed, but the game’s frame shows another host, whose name is hidden. Each visit needs a click on the toolbar icon.',
      }
    : { text: 'Allowed. The game is in a further frame, which needs allowing too.' };
}

async function allow(
  session: SessionStore,
  origins: string[],
  asking: Promise<AllowOutcome>,
  showToast: (toast: Toast) => void,
): Promise<Toast> {
  try {
    const outcome = await asking;
    if (outcome === 'denied') return { text: 'Not allowed. A click on the toolbar icon still works.' };
    if (outcome !== 'now') {
      const action = { label: 'Reload the page', run: (): void => location.reload() };
      const first = outcome === 'after-reload' ? 'Allowed.' : 'Allow it on the page that has opened.';
      return { text: `${first} It takes effect when this page next loads.`, action };
    }
    showToast({ text: 'Allowed. Looking for the game…' });
    return await outcomeOf(session, origins);
  } catch (error) {
    return { text: `The browser could not be asked. ${messageOf(error)}`, tone: 'danger' };
  }
}

/** The offer to allow the hosts that this game needs and that are not allowed yet. */
export function useOfferToAllow(
  session: SessionStore,
  permissions: Permissions | undefined,
  showToast: (toast: Toast) => void,
): CalloutAction | undefined {
  const [requests, setRequests] = useState(0);
  const inUse = originsInUse(session.get().page, location.origin);
  const { value: origins = [] } = useAnswer(
    permissions && inUse.length > 0
      ? { scope: `${requests} ${inUse}`, ask: () => permissions.findMissing(inUse) }
      : null,
  );
  if (!permissions || origins.length === 0) return undefined;
  return {
    label: `Always allow ${new URL(origins[0]).hostname}`,
    async run(): Promise<void> {
      showToast(await allow(session, origins, permissions.allow(origins), showToast));
      setRequests((count) => count + 1);
    },
  };
}
