import type { Page } from 'puppeteer-core';
import sirv from 'sirv';
import { waitFor } from '@/cli/harness/wait';
import { WEB_FOLDER } from '@/cli/web-folder';
import type { Harness } from './harness';

/** Under a path, as on a host that many projects share. */
export const APP_ADDRESS = 'https://pages.test/family/hints/';

export interface Screen {
  readonly width: number;
  readonly height: number;
}

export const PHONE: Screen = { width: 390, height: 844 };

/** Serves a build of the web app as a plain host would. */
export const serveWebApp = ({ server }: Harness, folder = WEB_FOLDER): void =>
  server.mount(APP_ADDRESS, sirv(folder, { dev: true }));

export const makeTouchScreen = (page: Page, screen: Screen = PHONE): Promise<void> =>
  page.setViewport({ ...screen, deviceScaleFactor: 2, isMobile: true, hasTouch: true });

export const waitUntilSavedForOffline = (page: Page): Promise<unknown> =>
  waitFor('the app to be saved', () => page.evaluate('navigator.serviceWorker.controller?.state === "activated"'));
