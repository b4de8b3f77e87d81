import { render } from 'preact';
import { followVisibility } from '@/components/follow-visibility';
import '@/components/app/app.css';
import { App } from '@/components/app/app';
import ImporterWorker from '@/dict/import/importer.worker?worker';
import { INDEXED_GRAPHS } from '@/dict/imported-graphs';
import { downloadText } from '@/services/download';
import { createOptionsStorage } from '@/services/storage/options-storage';
import { keepLastGame } from '@/session/keep-last-game';
import { runSession } from '@/session/runner';
import { followBackButton } from './back-history';
import { createEngineClient } from './engine-client';
import { indexedArea } from './indexed-area';
import { followInstallation } from './installation';
import { askToKeepStorage, warnOfEviction } from './lasting-storage';
import { readOwnFile } from './own-file';
import { takeSharedPictures } from './shared-pictures';

declare const VERSION: string;

const { signal } = new AbortController();
const sharedPictures = takeSharedPictures();
const installation = followInstallation();
const engine = createEngineClient();
const stores = { area: indexedArea, graphs: INDEXED_GRAPHS };
const storage = createOptionsStorage(stores, readOwnFile, () => new ImporterWorker());
const host = {
  version: VERSION,
  isPrivate: false,
  isPlayerActing: () => true,
  saveFile: async (name: string, text: string) => downloadText(name, text),
  closeOnBack: followBackButton(),
  storageWarning: warnOfEviction(),
};
askToKeepStorage(indexedArea);

const session = runSession(engine, storage, signal);
// Each visit brings a new turn, so only a reload opens on a board.
keepLastGame(session, { ...storage, readLastGameId: async () => null }, sessionStorage, signal);

followVisibility(session, signal);

session.subscribe(({ preferences }, before) => {
  if (!preferences.stored || before.preferences.stored) return;
  document.getElementById('opening')?.remove();
  render(<App {...{ session, engine, storage, host, installation, sharedPictures }} />, document.body);
}, signal);
