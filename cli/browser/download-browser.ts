import { homedir } from 'node:os';
import { join } from 'node:path';
import { Browser, computeExecutablePath, install } from '@puppeteer/browsers';
import { PUPPETEER_REVISIONS } from 'puppeteer-core/internal/revisions.js';
import { messageOf } from '@/utils/errors';

/** The Chrome for Testing that Puppeteer is made for, in Puppeteer's own cache. */
const CHROME = {
  browser: Browser.CHROME,
  buildId: PUPPETEER_REVISIONS.chrome,
  cacheDir: process.env.PUPPETEER_CACHE_DIR ?? join(homedir(), '.cache', 'puppeteer'),
};

/** Where the download is or would be. Undefined on a system that has none. */
export function downloadPath(): string | undefined {
  try {
    return computeExecutablePath(CHROME);
  } catch {
    return undefined;
  }
}

export async function downloadBrowser(): Promise<void> {
  console.error('No browser was found. Downloading Chrome for Testing…');
  try {
    await install({ ...CHROME, baseUrl: process.env.PUPPETEER_DOWNLOAD_BASE_URL, downloadProgressCallback: 'default' });
  } catch (error) {
    console.error(`The download failed: ${messageOf(error)}`);
  }
}
