import type { JSX } from 'preact';
import { gameOnScreen } from '@/session/memory';
import { storageWarningsOf } from '@/session/preferences';
import { Callout } from './common/callout';
import type { Toast } from './hooks/use-toast';
import { isPanelLockedOut } from './in-page/full-screen';
import { StandInNotice } from './stand-in-notice';
import { useWorkspace } from './workspace-context';

/** What holds for every view: faults of storage, a board that stands in for the page's, and the last action's result. */
export function Notices({ toast }: { toast: Toast | null }): JSX.Element {
  const { state, host, showToast } = useWorkspace();
  const isInPage = host.gamePage !== undefined;
  return (
    <>
      <div class="notices" aria-live="polite">
        {storageWarningsOf(state.preferences).map((message) => (
          <Callout key={message} tone="warning">
            {message}
          </Callout>
        ))}
        {state.storageFault && (
          <Callout tone="warning">This game is not being remembered. {state.storageFault}</Callout>
        )}
        {gameOnScreen(state)?.isForgotten && state.view === 'plays' && (
          <Callout>You forgot this game. Nothing of it is kept unless it goes on.</Callout>
        )}
        {isInPage && isPanelLockedOut() && <Callout>In full screen, the browser gives the panel no clicks.</Callout>}
        <StandInNotice isInPage={isInPage} />
      </div>
      <div class="toast" aria-live="polite">
        {toast && (
          <Callout tone={toast.tone} actions={[toast.action, { label: 'OK', run: () => showToast(null) }]}>
            {toast.text}
          </Callout>
        )}
      </div>
    </>
  );
}
