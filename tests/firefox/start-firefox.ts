import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { isFile } from '@/cli/browser/installed-browsers';
import { buildPracticeGame } from '@/scripts/practice/build';
import { Harness } from '@/tests/support/browser/harness';
import { startTestServer } from '@/tests/support/browser/test-server';
import { projectRoot } from '@/utils/project-root';

const ADD_ON_FOLDER = join(projectRoot, '.output', 'firefox-mv3');

function findFirefox(): string {
  const { FIREFOX_PATH, PATH = '' } = process.env;
  const usual = ['firefox-esr', 'firefox'].flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const path = (FIREFOX_PATH ? [FIREFOX_PATH] : [...usual, '/Applications/Firefox.app/Contents/MacOS/firefox']).find(
    isFile,
  );
  if (!path) throw new Error('Firefox was not found. Install firefox-esr, or set FIREFOX_PATH to its program file.');
  return path;
}

/** Firefox with the built add-on. Every host leads to the practice game's server on loopback. */
export async function startFirefox(): Promise<Harness> {
  const executablePath = findFirefox();
  await buildPracticeGame();
  const server = await startTestServer();
  const { id } = JSON.parse(readFileSync(join(ADD_ON_FOLDER, 'manifest.json'), 'utf8')).browser_specific_settings.gecko;
  const host = randomUUID();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    acceptInsecureCerts: true,
    defaultViewport: { width: 1360, height: 880 },
    timeout: 120_000,
    args: ['--remote-allow-system-access'],
    extraPrefsFirefox: {
      'network.dns.forceResolve': '127.0.0.1',
      'network.socket.forcePort': `443=${server.port};80=${server.port}`,
      'network.proxy.type': 0,
      'network.trr.mode': 5,
      'extensions.webextensions.uuids': JSON.stringify({ [id]: host }),
      // No test can press Firefox's own prompt.
      'extensions.webextOptionalPermissionPrompts': false,
    },
  });
  const harness = new Harness(server, browser, host, 'moz-extension');
  await browser.installExtension(ADD_ON_FOLDER).catch(async (error: unknown) => {
    await harness.close();
    throw error;
  });
  return harness;
}
