// The launcher's three modes: the practice game in a window, the real site, and a report with no window.
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { PAGE_ORIGIN, practiceUrl } from '@/practice/options';
import { rankPlays } from '@/practice/play/solver';
import { isSnap } from '../browser/installed-browsers';
import { EXTENSION_FOLDER, launchBrowser } from '../harness/launch';
import { PracticePlayer } from '../harness/practice-player';
import { servePracticeGame, startServer } from '../harness/server';
import { waitFor } from '../harness/wait';
import { showInFirstTab, untilClosed } from './browser-window';

const LIVE_CAUTION = `This is an automated browser, and the site can tell. Google may refuse to sign you in, and hosts that
you allow are forgotten when it closes. For real play, open chrome://extensions in your own browser, turn on
Developer mode, choose "Load unpacked" and pick ${EXTENSION_FOLDER}`;
const HOW_TO_STOP = 'Close the browser or press Ctrl+C to stop.';
const PANEL = 'aria/Words with Hints[role="complementary"]';

/** Calls `use` with a browser that reaches only the practice game, and closes it afterwards. */
async function withPracticeBrowser(headless: boolean, use: (browser: Browser) => Promise<void>): Promise<void> {
  const server = await startServer(servePracticeGame());
  try {
    const { browser } = await launchBrowser({ server, headless });
    await use(browser).finally(() => browser.close());
  } finally {
    await server.close();
  }
}

export function openPracticeGame(seed: number): Promise<void> {
  return withPracticeBrowser(false, async (browser) => {
    const closed = untilClosed(browser);
    await showInFirstTab(browser, practiceUrl({ seed }));
    console.log('The practice game is open. It is served from this computer, and that browser reaches no other site.');
    console.log(HOW_TO_STOP);
    await closed;
  });
}

/** A snap may use no hidden folder in the home. */
function liveProfileFor(browserPath: string): string {
  const parent = isSnap(browserPath) ? ['snap', 'chromium', 'common', 'words-with-hints'] : ['.words-with-hints'];
  const profile = join(homedir(), ...parent, 'profile');
  mkdirSync(profile, { recursive: true });
  return profile;
}

export async function openLiveSite(): Promise<void> {
  console.log(LIVE_CAUTION);
  const { browser, profile } = await launchBrowser({ server: 'live', headless: false, profile: liveProfileFor });
  try {
    const closed = untilClosed(browser);
    await showInFirstTab(browser, PAGE_ORIGIN);
    console.log(`Your sign-in and settings are kept in ${profile}.`);
    console.log(HOW_TO_STOP);
    await closed;
  } finally {
    await browser.close();
  }
}

/** Runs in the page. There are none until the panel shows those squares. */
function suggestionsFor(panel: Element, squares: string): (string | null)[] {
  const cells = [...panel.querySelectorAll<HTMLElement>('[role=gridcell]')];
  if (cells.map(({ dataset }) => dataset.letter || '.').join('') !== squares) return [];
  return [...panel.querySelectorAll('button[data-suggestion]')].map(({ ariaLabel }) => ariaLabel);
}

/** Plays one turn, so that there is a board to read, and reports what the panel then shows. */
export function reportPracticeGame(seed: number): Promise<void> {
  return withPracticeBrowser(true, async (browser) => {
    const page = await browser.newPage();
    await page.goto(practiceUrl({ seed, delay: 0 }), { timeout: 120_000 });
    const player = new PracticePlayer(page);
    const [top] = rankPlays((await loadBuiltInLexicon('current')).playable, await player.position());
    const { board, rack } = await player.playOrPass(top);
    const suggestions = await waitFor(
      'the panel’s suggestions',
      () => page.$eval(PANEL, suggestionsFor, board.join('')),
      ({ length }) => length > 0,
    );
    const screenshot = join(mkdtempSync(join(tmpdir(), 'words-with-hints-')), 'practice-game.png');
    writeFileSync(screenshot, await page.screenshot());
    console.log([...board, '', `With the rack ${rack}, the panel suggests:`].join('\n'));
    for (const suggestion of suggestions) console.log(`  ${suggestion}`);
    console.log(`Screenshot: ${screenshot}`);
  });
}
