import { type Request, SHARED_QUERY } from './service-worker-messages';

/** Undefined unless the app was opened by a share. It takes the mark out of the address, so that a reload is none. */
export function takeSharedPictures(): Promise<File[]> | undefined {
  if (location.search !== SHARED_QUERY) return undefined;
  history.replaceState(null, '', location.pathname);
  const worker = navigator.serviceWorker?.controller;
  if (!worker) return Promise.resolve([]);
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }): void => resolve(data);
    worker.postMessage('takeShared' satisfies Request, [port2]);
  });
}
