// Takes the pictures for the manual and the stores from the last builds: npm run screenshots [FOLDER]
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { waitFor } from '@/cli/harness/wait';
import type { PracticeOptions } from '@/practice/options';
import { BUILT_IN_DICTIONARIES } from '@/protocol/words';
import { expectTopPlay } from '@/tests/browser/harness/expect-top-play';
import { FULL_LIST, storeItems } from '@/tests/browser/harness/storage';
import { Controls } from '@/tests/browser/panel/controls';
import { boardWith, ENDGAME, MIDGAME } from '@/tests/support/boards';
import { Harness, type Tab } from '@/tests/support/browser/harness';
import { projectRoot } from '@/utils/project-root';
import { buildPracticeGame } from '../practice/build';
import { shootPhone } from './phone';

const MANUAL_FOLDER = join(projectRoot, 'docs', 'images');
const STORE_FOLDER = join(projectRoot, '.output', 'store');
const folder = process.argv[2] ?? MANUAL_FOLDER;
for (const target of [folder, STORE_FOLDER]) mkdirSync(target, { recursive: true });
await buildPracticeGame();
const harness = await Harness.start();

interface ScreenshotTab extends Tab {
  readonly controls: Controls;
  /** Takes a picture of the panel alone, or of the whole tab. */
  shoot(name: string, extent?: 'tab'): Promise<void>;
}

async function openForScreenshots(options: Partial<PracticeOptions>): Promise<ScreenshotTab> {
  const tab = await harness.openGame(options);
  const controls = new Controls(tab.page);
  const shoot: ScreenshotTab['shoot'] = async (name, extent) => {
    const clip = extent ? undefined : ((await (await controls.find('aside')).boundingBox()) ?? undefined);
    await tab.page.screenshot({ path: join(folder, `${name}.png`), clip, captureBeyondViewport: false });
  };
  return { ...tab, controls, shoot };
}

async function shootTools(): Promise<void> {
  const { controls, page, shoot } = await openForScreenshots(MIDGAME);
  await controls.waitUntilSettled();
  await (await controls.find('.row .icon-button')).click();
  await controls.find('.definition i');
  await shoot('details');
  await (await controls.find('.expanded .icon-button')).click();

  await controls.click('Filter');
  await controls.choose('Uses tile', 'Z');
  await controls.clickSquare({ row: 10, col: 13 });
  await controls.click('Plays here');
  await controls.waitForText('Through row 11');
  await (await controls.find('[data-suggestion]')).hover();
  await shoot('filters');

  await controls.click('Hints');
  for (const offer of ['its score', 'where', 'which tiles', 'a clue']) await controls.click(`Show ${offer}`);
  await shoot('hints');
  await controls.click('Hints');

  await controls.click('Finder', 'tab');
  await controls.type('Your tiles', 'quiet?s');
  await controls.type('A line of the board, if you like', '|...r..');
  await controls.find('[data-finder-status][aria-busy=false] .legend');
  await shoot('finder');

  await controls.click('Tiles', 'tab');
  await shoot('tiles');
  await controls.click('Words', 'tab');
  await controls.click('QI');
  await controls.find('.verdict .definition i');
  await shoot('words');
  await controls.click('Help');
  await shoot('help');
  await page.close();
}

async function shootGame(): Promise<void> {
  const tab = await openForScreenshots({ seed: 3 });
  const { controls, game, page, shoot } = tab;
  await page.setViewport({ width: 1366, height: 650 });
  for (let turn = 0; turn < 3; turn++) {
    await expectTopPlay(tab);
    await game.playTurn();
  }
  await expectTopPlay(tab);
  await game.playTurn((await game.plays())[3]);
  await expectTopPlay(tab);
  await controls.waitUntilSettled();
  await (await controls.find('[data-suggestion]')).hover();
  await (await game.frame()).waitForSelector('words-with-hints-ghosts');
  await shoot('full-list', 'tab');

  await controls.click('Collapse');
  const picture = await page.screenshot();
  await controls.click('Expand Words with Hints');
  await page.close();
  const solver = await harness.open(harness.extensionUrl('solver.html'));
  const solverControls = new Controls(solver.page);
  await solverControls.paste(picture);
  await solverControls.waitUntilSettled();
  await solver.page.screenshot({ path: join(folder, 'full-tab.png') });
  await solver.page.setViewport({ width: 1280, height: 820 });
  await solverControls.clickInMenu('What if?');
  await solverControls.find('.reply-figures');
  await solver.page.screenshot({ path: join(folder, 'what-if.png') });
}

async function shootReview(): Promise<void> {
  const tab = await harness.openGame({ seed: 8 });
  for (let truth = await tab.game.position(), turn = 0; !truth.isOver; turn++) {
    await expectTopPlay(tab);
    const plays = await tab.game.plays();
    truth = await tab.game.playTurn(plays[turn % 3 === 1 ? plays.length >> 5 : 0]);
  }
  await new Controls(tab.page).named('Review this game');
  await tab.page.close();
  const { page } = await harness.open(harness.extensionUrl('solver.html'));
  const controls = new Controls(page);
  await controls.click('Games', 'tab');
  await (await controls.find('.games button')).click();
  await page.setViewport({ width: 1280, height: 850 });
  await (await controls.find('[aria-label="Costliest turns"] button')).click();
  await controls.find('.reply-figures');
  await page.screenshot({ path: join(folder, 'review.png') });
  await page.close();
}

async function shootGoodWords(): Promise<void> {
  const { controls, game, page, shoot } = await openForScreenshots({ seed: 5 });
  await page.setViewport({ width: 1366, height: 650 });
  for (let turn = 0; turn < 3; turn++) {
    await controls.find('[data-suggestion]');
    await game.playTurn((await game.plays('everyday'))[0]);
  }
  await controls.find('.their-word .definition i');
  await controls.find('.good-word:last-child .definition i');
  await shoot('game', 'tab');
  await page.close();
  await storeItems(harness, FULL_LIST);
}

async function shootForStores(): Promise<void> {
  const { controls, page } = await openForScreenshots(MIDGAME);
  await page.setViewport({ width: 1280, height: 800 });
  await controls.waitUntilSettled();
  await page.screenshot({ path: join(STORE_FOLDER, 'screenshot-1280x800.png') });
  await page.setViewport({ width: 440, height: 280 });
  await page.goto(harness.extensionUrl('welcome.html'));
  await page.$eval('body', (body) => {
    body.innerHTML = '<img src="/icon/128.png" alt=""><h1>Words with Hints</h1>';
    Object.assign(body.style, {
      display: 'grid',
      placeContent: 'center',
      justifyItems: 'center',
      height: '100vh',
      margin: 0,
    });
    return body.querySelector('img')?.decode();
  });
  await page.screenshot({ path: join(STORE_FOLDER, 'tile-440x280.png') });
  await page.close();
}

async function shootEndgame(): Promise<void> {
  const { controls, page, shoot } = await openForScreenshots(ENDGAME);
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
  await controls.click('Scores');
  await controls.type('Your score', '388');
  await controls.type('Their score', '392');
  await controls.click('Scores');
  await controls.waitUntilSettled();
  await (await controls.find('.row .icon-button')).click();
  await controls.find('.definition i');
  await shoot('endgame');
}

async function shootCorrection(): Promise<void> {
  const { controls, shoot } = await openForScreenshots({ board: boardWith('SUH'), rack: 'AEIGNRT' });
  await controls.waitUntilSettled();
  await controls.clickSquare({ row: 7, col: 9 });
  await shoot('correction');
}

async function shootOptions(): Promise<void> {
  const page = await harness.openOptions();
  const controls = new Controls(page);
  // The page is empty until storage has been read, and the counts of words come later still.
  await waitFor(
    'the size of each dictionary',
    () => controls.all('.aside:not(:empty)'),
    (sizes) => sizes.length >= BUILT_IN_DICTIONARIES.length,
  );
  await page.screenshot({ path: join(folder, 'options.png'), fullPage: true });
}

try {
  for (const shootSome of [
    shootForStores,
    shootGoodWords,
    shootTools,
    shootGame,
    shootReview,
    shootEndgame,
    shootCorrection,
    shootOptions,
  ])
    await shootSome();
  await shootPhone(harness, join(folder, 'phone.png'));
} finally {
  await harness.close();
}
