import { render } from 'preact';
import '@/components/styles/index.css';
import { Workspace } from '@/components/workspace';
import { notify } from '@/platform/messaging';
import { type Preferences, watchPreferences } from '@/platform/preferences';
import { readPictureFile } from '@/services/read-picture-file';
import { lastBoard } from '@/services/storage/remembered-games';
import { gameOnScreen } from '@/session/memory';
import { startSession } from '@/session/runner';

const { signal } = new AbortController();
// No script but ours runs on this page.
const isPlayerActing = (): boolean => true;
const session = startSession(isPlayerActing, signal);

function draw(preferences: Preferences): void {
  session.dispatch({ type: 'wordsChosen', choice: preferences.choice });
  render(
    <main>
      <Workspace session={session} preferences={preferences} readPictureFile={readPictureFile} isInView />
    </main>,
    document.body,
  );
}

async function reopenLastBoard(): Promise<void> {
  const { board } = (await lastBoard.read()).value;
  if (!board || session.get().givenBoard) return;
  session.dispatch({
    type: 'boardGiven',
    source: { reader: board.reader, reading: board.reading },
    gameId: board.gameId,
  });
}

session.subscribe((state, before) => {
  const { givenBoard, sighting, areGamesLoaded } = state;
  if (areGamesLoaded && !before.areGamesLoaded) void reopenLastBoard();
  // A game that was forgotten stays on the screen under a new id, and must not come back with the board.
  const isInOtherStoredGame = sighting?.gameId !== before.sighting?.gameId && gameOnScreen(state)?.revision !== 0;
  if (givenBoard === before.givenBoard && !isInOtherStoredGame) return;
  notify('storeLastBoard', givenBoard && sighting && { ...givenBoard, gameId: sighting.gameId });
}, signal);
watchPreferences(draw, isPlayerActing, signal);
