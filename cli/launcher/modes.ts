// The launcher's three modes: the practice game in a window, the real site, and a report with no window.
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { PAGE_ORIGIN, practiceUrl } from '@/practice/options';
import { Harness } from '../harness/harness';
import { launchBrowser } from '../harness/launch';
import { showInFirstTab, untilClosed } from './browser-window';

const LIVE_PROFILE = join(homedir(), '.words-with-hints', 'profile');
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

export async function openLiveSite(): Promise<void> {
  mkdirSync(LIVE_PROFILE, { recursive: true });
  const { browser } = await launchBrowser({ server: 'live', headless: false, profile: LIVE_PROFILE });
  try {
    const closed = untilClosed(browser);
    await showInFirstTab(browser, PAGE_ORIGIN);
    console.log(`Your sign-in and settings are kept in ${LIVE_PROFILE}.`);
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
