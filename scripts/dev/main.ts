// Opens the practice game with the extension, and rebuilds and reloads both on a saved change: npm run dev
// WXT's own reloading would serve the pages' scripts from localhost, from where an extension can start no worker.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { hasDisplay, showInFirstTab, untilClosed } from '@/cli/launcher/browser-window';
import { PAGE_ORIGIN, practiceUrl } from '@/practice/options';
import { Harness } from '@/tests/support/browser/harness';
import { PanelPage } from '@/tests/support/browser/panel-page';
import { messageOf } from '@/utils/errors';
import { projectRoot } from '@/utils/project-root';
import { watchSources } from './watch-sources';

const BUILD_FOLDER = join(projectRoot, '.output', 'dev', 'chrome-mv3');

const { values } = parseArgs({ options: { headless: { type: 'boolean' } } });
const headless = values.headless || !hasDisplay();
// A build empties its folder first. The browser loads a copy, which a failed build leaves whole.
const extensionFolder = mkdtempSync(join(tmpdir(), 'words-with-hints-dev-'));
process.once('exit', () => rmSync(extensionFolder, { recursive: true, force: true }));

/** Each build has a process of its own, so that it takes up changes to configs and recipes too. */
async function runScript(...args: string[]): Promise<boolean> {
  const [status] = await once(spawn(process.execPath, args, { cwd: projectRoot, stdio: 'inherit' }), 'exit');
  return status === 0;
}

const buildPracticeGame = (): Promise<boolean> => runScript('scripts/run.mjs', 'scripts/practice/main.ts');

async function buildExtension(): Promise<boolean> {
  if (!(await runScript('scripts/build.mjs', '--dev'))) return false;
  rmSync(extensionFolder, { recursive: true });
  cpSync(BUILD_FOLDER, extensionFolder, { recursive: true });
  return true;
}

/** Chrome closes the extension's own pages when it is installed again, so those are opened anew. */
async function reloadExtension(harness: Harness): Promise<void> {
  const { browser } = harness;
  const ownPages = (await browser.pages())
    .map((page) => page.url())
    .filter((url) => url.startsWith(harness.extensionUrl('')) && /\/(options|solver)\.html/.test(url));
  await browser.installExtension(extensionFolder);
  for (const url of ownPages) await harness.open(url);
}

async function reloadGames({ browser, server }: Harness): Promise<void> {
  server.reload();
  const games = (await browser.pages()).filter((page) => page.url().startsWith(PAGE_ORIGIN));
  await Promise.all(games.map((page) => page.reload()));
}

/** With no window to look at, the panel's text and a screenshot show the change. */
async function describePanel(harness: Harness): Promise<void> {
  const page = (await harness.browser.pages()).find((tab) => tab.url().startsWith(PAGE_ORIGIN));
  if (!headless || !page) return;
  const { status } = await new PanelPage(page).waitUntil('suggestions', ({ suggestions }) => suggestions.length > 0);
  const path = join(projectRoot, '.output', 'dev', 'practice-game.png');
  await page.screenshot({ path });
  console.log(`The panel says: ${status}\nScreenshot: ${path}`);
}

let harness: Harness | undefined;
let isExtensionStale = true;

async function rebuild(paths: readonly string[]): Promise<void> {
  if (paths.length > 0) console.log(`Changed: ${paths.join(', ')}`);
  isExtensionStale ||= paths.some((path) => !path.startsWith('practice'));
  if (!((await buildPracticeGame()) && (!isExtensionStale || (await buildExtension())))) {
    return console.error('The build failed. Mend it and save again.');
  }
  if (harness) {
    if (isExtensionStale) await reloadExtension(harness);
    await reloadGames(harness);
    console.log('Reloaded.');
  } else {
    harness = await openBrowser();
    console.log('The practice game is open. Save a change to see it. Close the browser or press Ctrl+C to stop.');
  }
  isExtensionStale = false;
  await describePanel(harness);
}

async function openBrowser(): Promise<Harness> {
  const opened = await Harness.start({ headless, extensionFolder }).catch((error: unknown) => {
    console.error(messageOf(error));
    process.exit(1);
  });
  void untilClosed(opened.browser).then(() => opened.close().finally(() => process.exit()));
  await showInFirstTab(opened.browser, practiceUrl());
  return opened;
}

watchSources((paths) => rebuild(paths).catch((error: unknown) => console.error(messageOf(error))));
