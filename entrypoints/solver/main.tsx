import { render } from 'preact';
import { followVisibility } from '@/components/follow-visibility';
import '@/components/styles/index.css';
import { Workspace } from '@/components/workspace';
import { createEngineClient } from '@/platform/engine-client';
import { createExtensionHost } from '@/platform/extension-host';
import { createPanelStorage } from '@/platform/local-storage';
import { takeOpeningFromAddress } from '@/platform/solver-address';
import { keepLastGame } from '@/session/keep-last-game';
import { runSession } from '@/session/runner';

const { signal } = new AbortController();
const surroundings = { engine: createEngineClient(), storage: createPanelStorage(), host: createExtensionHost() };
const session = runSession(surroundings.engine, surroundings.storage, signal);
keepLastGame(session, surroundings.storage, sessionStorage, signal);

const opening = takeOpeningFromAddress();
if (opening?.view === 'puzzles') session.dispatch({ type: 'puzzlesOpened' });
if (opening?.view === 'review') session.dispatch({ type: 'gameOpened', gameId: opening.gameId });

followVisibility(session, signal);

session.subscribe(({ preferences }, before) => {
  if (!preferences.stored || before.preferences.stored) return;
  render(
    <main>
      <Workspace {...surroundings} session={session} firstTab={opening && 'Games'} isInView />
    </main>,
    document.body,
  );
}, signal);
