// Keeps every file of one version for use offline, and takes pictures that other apps share.

import { addPlugins, precacheAndRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { sum } from '@/utils/statistics';
import { sleep } from '@/utils/time';
import {
  CONTENT_POLICY,
  type Progress,
  type Request,
  SHARE_FIELD,
  SHARE_PATH,
  SHARED_QUERY,
} from './service-worker-messages';

/** TypeScript cannot hold the types of a service worker and of a page in one program, so this names what is used. */
declare const self: {
  readonly __WB_MANIFEST: { url: string; revision: string | null; bytes?: number }[];
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    matchAll(options: { includeUncontrolled: boolean }): Promise<Pick<Worker, 'postMessage'>[]>;
    claim(): Promise<void>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'message', listener: (event: MessageEvent<Request>) => void): void;
  addEventListener(type: 'activate', listener: (event: { waitUntil(work: Promise<void>): void }) => void): void;
};

/** Long enough for the page to open on a slow phone. */
const HOLD_SHARED_MS = 30_000;

const files = self.__WB_MANIFEST;
const addressOf = (path: string): string => new URL(path, self.registration.scope).href;
const bytesByAddress = new Map(files.map(({ url, bytes = 0 }) => [addressOf(url), bytes]));
const allBytes = sum([...bytesByAddress.values()]);
let savedBytes = 0;

addPlugins([
  {
    async handlerDidComplete({ event, request, error }): Promise<void> {
      if (event.type !== 'install' || error) return;
      savedBytes += bytesByAddress.get(request.url) ?? 0;
      const progress: Progress = { savedShare: savedBytes / allBytes };
      for (const page of await self.clients.matchAll({ includeUncontrolled: true })) page.postMessage(progress);
    },
    // A worker takes its policy from a header, which a plain host does not send.
    async handlerWillRespond({ request, response }): Promise<Response> {
      if (request.destination !== 'worker') return response;
      return new Response(response.body, {
        headers: [...response.headers, ['content-security-policy', CONTENT_POLICY]],
      });
    },
  },
]);
precacheAndRoute(files, { ignoreURLParametersMatching: [/./] });

/** They are only held in memory, so no picture is ever stored, and full storage does not lose one. */
let shared: File[] = [];

registerRoute(
  ({ url }) => url.origin + url.pathname === addressOf(SHARE_PATH),
  async ({ request, event }) => {
    const form = await request.formData().catch(() => new FormData());
    // A share that has lost its picture may still hold a nameless, empty file.
    const pictures = form.getAll(SHARE_FIELD).filter((part): part is File => part instanceof File && part.size > 0);
    shared = pictures;
    event.waitUntil(sleep(HOLD_SHARED_MS).then(() => pictures.splice(0)));
    return Response.redirect(addressOf(SHARED_QUERY), 303);
  },
  'POST',
);

self.addEventListener('message', ({ data: request, ports }) => {
  if (request === 'takeShared') ports[0].postMessage(shared.splice(0));
  if (request === 'takeOver') void self.skipWaiting();
});
// The first visit's page is served from here too, so it goes on working when the connection goes.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
