import { findBrowser } from '@/cli/browser/find-browser';
import { buildPracticeGame } from '@/scripts/practice/build';

/** Runs once, before any browser test. The test processes inherit the choice of browser, so none fetches its own. */
export async function setup(): Promise<void> {
  process.env.CHROME_PATH = await findBrowser();
  await buildPracticeGame();
}
