import type { Installation, InstallationStore } from '@/components/app/installation-notices';
import { createStore } from '@/utils/store';
import { nextPaint } from '@/utils/time';
import type { Progress, Request } from './service-worker-messages';

/** Only Chromium has this event. */
interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

async function saveForOffline(store: InstallationStore): Promise<void> {
  const { serviceWorker } = navigator;
  const fail = (): void => store.dispatch({ savedShare: undefined, saveAgain: () => void saveForOffline(store) });
  store.dispatch({ saveAgain: undefined });
  const registration = await serviceWorker.register('service-worker.js').catch(() => serviceWorker.getRegistration());
  if (!registration) return fail();

  const follow = (worker: ServiceWorker | null): void => {
    const isUpdate = registration.active !== null;
    const tell = (): void => {
      if (isUpdate) {
        const update = (): void => worker?.postMessage('takeOver' satisfies Request);
        if (worker?.state === 'installed') store.dispatch({ update });
      } else if (worker?.state === 'installing') store.dispatch({ savedShare: 0 });
      else if (worker?.state === 'activated') {
        store.dispatch({ savedShare: undefined });
        worker.removeEventListener('statechange', tell);
      } else if (worker?.state === 'redundant') fail();
    };
    worker?.addEventListener('statechange', tell);
    tell();
  };
  follow(registration.installing ?? registration.waiting);
  registration.onupdatefound = (): void => follow(registration.installing);
}

/** Saves the app for use offline, and follows whether it can be installed or updated. */
export function followInstallation(): InstallationStore {
  const store = createStore<Installation, Installation>({}, (before, change) => ({ ...before, ...change }));
  addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault();
    const install = (): void => {
      store.dispatch({ install: undefined });
      void (event as InstallPrompt).prompt();
    };
    store.dispatch({ install });
  });

  // Some private windows have no service worker. The app then works for as long as it is online.
  const { serviceWorker } = navigator;
  if (!serviceWorker) return store;
  serviceWorker.onmessage = ({ data }: MessageEvent<Progress>): void => {
    if (store.get().savedShare !== undefined) store.dispatch(data);
  };
  // The player has taken the update, here or in another tab, and this version's files are gone.
  let wasServed = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    if (wasServed) location.reload();
    wasServed = true;
  });
  // An installed app is mostly resumed and seldom opened. Offline, there is simply no update.
  document.addEventListener('visibilitychange', async () => {
    if (!document.hidden) await (await serviceWorker.getRegistration())?.update().catch(() => {});
  });
  void nextPaint().then(() => saveForOffline(store));
  return store;
}
