import { render } from 'preact';
import '@/components/styles/index.css';
import { Workspace } from '@/components/workspace';
import { notify } from '@/platform/messaging';
import { type Preferences, watchPreferences } from '@/platform/preferences';
import { lastBoard } from '@/platform/remembered-games';
import { readPictureFile } from '../common/read-picture-file';
import { startSession } from '../common/start-session';

const { signal } = new AbortController();
// No script but ours runs on this page.
const isPlayerActing = (): boolean => true;
const session = startSession(isPlayerActing, signal);

function draw(preferences: Preferences): void {
  render(
    <main>
      <Workspace session={session} preferences={preferences} readPictureFile={readPictureFile} isInView />
    </main>,
    document.body,
  );
}

async function reopenLastBoard(): Promise<void> {
  const { board } = (await lastBoard.read()).value;
  if (!board || session.get().supplied) return;
  session.dispatch({
    type: 'boardSupplied',
    source: { reader: board.reader, reading: board.reading },
    gameId: board.gameId,
  });
}

session.subscribe(({ supplied, placement, areGamesLoaded }, before) => {
  if (areGamesLoaded && !before.areGamesLoaded) void reopenLastBoard();
  if (supplied === before.supplied && placement?.gameId === before.placement?.gameId) return;
  notify('storeLastBoard', supplied && placement && { ...supplied, gameId: placement.gameId });
}, signal);
watchPreferences(draw, isPlayerActing, signal);
