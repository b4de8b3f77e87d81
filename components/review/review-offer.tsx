import type { JSX } from 'preact';
import { useWorkspace } from '../workspace-context';

/** Under a game that has just ended. */
export function ReviewOffer({ gameId }: { gameId: string }): JSX.Element {
  const { dispatch, host, openTab } = useWorkspace();
  const open = (): void => {
    if (!host.isPlayerActing()) return;
    dispatch({ type: 'gameOpened', gameId });
    openTab('Games');
  };
  return (
    <p class="padded">
      <button type="button" class="button primary" onClick={open}>
        Review this game
      </button>
    </p>
  );
}
