// The launcher's three modes: the practice game in a window, the real site, and a report with no window.
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { PAGE_ORIGIN, practiceUrl } from '@/practice/options';
import { isSnap } from '../browser/installed-browsers';
import { Harness } from '../harness/harness';
import { EXTENSION_FOLDER, launchBrowser } from '../harness/launch';
import { showInFirstTab, untilClosed } from './browser-window';

const LIVE_CAUTION = `This is an automated browser, and the site can tell. Google may refuse to sign you in, and hosts that
you allow are forgotten when it closes. For real play, open chrome://extensions in your own browser, turn on
Developer mode, choose "Load unpacked" and pick ${EXTENSION_FOLDER}`;
const HOW_TO_STOP = 'Close the browser or press Ctrl+C to stop.';

export async function openPracticeGame(seed: number): Promise<void> {
  const harness = await Harness.start({ headless: false });
  try {
    const closed = untilClosed(harness.browser);
    await showInFirstTab(harness.browser, practiceUrl({ seed }));
    console.log('The practice game is open. It is served from this computer, and that browser reaches no other site.');
    console.log(HOW_TO_STOP);
    await closed;
  } finally {
    await harness.close();
  }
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

/** Plays one turn, so that there is a board to read, and reports what the panel then shows. */
export async function reportPracticeGame(seed: number): Promise<void> {
  const harness = await Harness.start();
  try {
    const { page, game, panel } = await harness.openGame({ seed });
    const { board, rack } = await game.playTurn();
    const { suggestions } = await panel.waitUntil(
      'the panel’s suggestions',
      (state) => state.board.join() === board.join() && state.suggestions.length > 0,
    );
    const screenshot = join(mkdtempSync(join(tmpdir(), 'words-with-hints-')), 'practice-game.png');
    writeFileSync(screenshot, await page.screenshot());
    console.log([...board, '', `With the rack ${rack}, the panel suggests:`].join('\n'));
    for (const { label } of suggestions) console.log(`  ${label}`);
    console.log(`Screenshot: ${screenshot}`);
  } finally {
    await harness.close();
  }
}
