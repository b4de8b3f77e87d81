import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { reportFailure } from '../report-failure';
import { hasDisplay } from './browser-window';
import { openLiveSite, openPracticeGame, reportPracticeGame } from './modes';
import { refuseLiveAsRoot } from './refuse-live-as-root.mjs';

const HELP = `Usage: words-with-hints [--live | --headless]

Opens the practice game in Chrome, Chromium or Edge, with the extension loaded.

  --live        Open the real site instead, in an automated browser whose profile is kept. Not as root
  --headless    Print the panel's suggestions, save a screenshot and exit, as happens with no display

Set CHROME_PATH to choose the browser.`;
const REPORTED_SEED = 1;

async function launch(args: string[]): Promise<void> {
  const flag = { type: 'boolean' } as const;
  const { values } = parseArgs({ args, options: { live: flag, headless: flag, help: { ...flag, short: 'h' } } });
  if (values.help) return console.log(HELP);
  refuseLiveAsRoot(args);
  const isHeadless = values.headless || !hasDisplay();
  if (values.live && isHeadless) throw new Error('--live needs a display, because you sign in and play in its window.');
  if (values.live) return openLiveSite();
  if (!isHeadless) return openPracticeGame(randomInt(1, 1_000_000));
  if (!values.headless) console.log('There is no display, so the practice game runs headless.');
  return reportPracticeGame(REPORTED_SEED);
}

try {
  await launch(process.argv.slice(2));
} catch (error) {
  reportFailure(error, HELP);
}
