import type { JSX } from 'preact';
import type { Store } from '@/utils/store';
import { Callout } from '../common/callout';
import { useStore } from '../hooks/use-store';
import { useWorkspace } from '../workspace-context';

/** How far the web app is on this device. Each part is there only while it applies. */
export interface Installation {
  /** From 0 to 1, while its files are first being saved. */
  readonly savedShare?: number;
  /** They could not all be saved. */
  readonly saveAgain?: () => void;
  readonly install?: () => void;
  /** A newer version is ready. */
  readonly update?: () => void;
}

/** An event is the parts that change. */
export type InstallationStore = Store<Installation, Installation>;

export function InstallationNotices({ installation }: { installation: InstallationStore }): JSX.Element {
  const { savedShare, saveAgain, install, update } = useStore(installation);
  const { givenBoard, view } = useWorkspace().state;
  const later = (part: keyof Installation) => ({
    label: 'Later',
    run: () => installation.dispatch({ [part]: undefined }),
  });
  return (
    <div class="installation">
      {savedShare !== undefined && (
        <label class="line saving muted">
          Saving for use offline
          <progress class="grow" value={savedShare} />
        </label>
      )}
      <div aria-live="polite">
        {saveAgain && (
          <Callout tone="warning" actions={[{ label: 'Try again', run: saveAgain }, later('saveAgain')]}>
            The app could not be saved for use offline. It needs a connection, and 8 MB of storage.
          </Callout>
        )}
        {update && (
          <Callout actions={[{ label: 'Update', run: update }, later('update')]}>A new version is ready.</Callout>
        )}
        {install && !update && !givenBoard && view === 'plays' && (
          <Callout actions={[{ label: 'Install', run: install }, later('install')]}>
            Install it, and share screenshots straight to it.
          </Callout>
        )}
      </div>
    </div>
  );
}
