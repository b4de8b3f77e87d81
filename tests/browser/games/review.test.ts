import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { range } from '@/utils/statistics';
import { findViolations } from '../harness/accessibility';
import { expectTopPlay, temporaryFile, temporaryFolder } from '../harness/use-harness';
import { Controls } from '../panel/controls';
import { usePanel } from '../panel/use-panel';
import { importFile, SHORT_GAME } from './game-files';
import { waitForStoredGames } from './stored-games';

const { harness, openSolved, openFullTab } = usePanel();

const TURNS = '[aria-label="Every turn"] .turn';

async function reviewOf(controls) {
  await controls.find('.review[aria-busy=false]');
  return {
    turns: await controls.all('.review .turn'),
    chances: await controls.all('.chance-plot .chance', 'd'),
    sums: await controls.all('.skill-and-luck'),
  };
}

test('a whole practice game is reviewed, exported, imported and reviewed again with the same result', async () => {
  const tab = await openSolved({ size: 11, seed: 2, client: 'grid' });
  const { controls, game } = tab;
  let truth = await game.position();
  while (!truth.isOver) {
    await expectTopPlay(tab);
    const plays = await game.plays();
    // Every other play is a poor one, so that the review has something to say.
    truth = await game.playTurn(plays[truth.turnsTaken % 4 === 0 ? 0 : plays.length >> 2]);
  }
  await controls.waitForText(new RegExp(`The game is over\\.\\s+(You \\w+|A tie), ${truth.scores[0]}`));
  await controls.click('Review this game');
  const review = await reviewOf(controls);
  expect(await controls.all(TURNS)).toHaveLength(truth.turnsTaken);
  expect(await controls.all('[aria-label="Costliest turns"] .turn')).toHaveLength(3);

  const folder = temporaryFolder();
  const session = await harness().browser.target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  await controls.click('All games');
  await (await controls.find('.games button')).click();
  expect(await reviewOf(controls)).toEqual(review);
  expect(await findViolations(tab.page, 'words-with-hints-panel')).toEqual([]);
  await controls.click('Export GCG');
  const name = await waitFor('the download', () => readdirSync(folder).find((file) => file.endsWith('.gcg')));
  await controls.click('Forget');
  await waitForStoredGames(harness(), (games) => games.length === 0);

  const fullTab = await openFullTab();
  await importFile(fullTab, join(folder, name));
  expect(await reviewOf(fullTab)).toEqual(review);

  writeFileSync(join(folder, 'broken.gcg'), `${readFileSync(join(folder, name), 'utf8')}><b>x</b>: AB Z99 AB +1 1\n`);
  await fullTab.click('All games');
  await importFile(fullTab, join(folder, 'broken.gcg'));
  await fullTab.waitForText(/Could not import broken\.gcg\. Line \d+/);
  expect(await fullTab.all('.toast b')).toEqual([]);
  expect(await fullTab.all('.games li')).toHaveLength(1);
});

test('a game of Scrabble is imported with its challenges, and stepped through by its rules', async () => {
  const path = temporaryFile(
    'club.gcg',
    `${readFileSync('tests/fixtures/gcg/challenges.gcg', 'utf8')}>south: (time) -10 32\n`,
  );
  const fullTab = await openFullTab();
  await importFile(fullTab, path);
  await fullTab.click('Player 1 (north)');
  const { length } = await fullTab.find('.review[aria-busy=false]').then(() => fullTab.all(TURNS));
  const turns = [];
  for (const turn of range(length, 1)) {
    await fullTab.waitForText(`Turn ${turn} of`);
    turns.push(...(await fullTab.all('.what-happened, .why-card')));
    await fullTab.click('Next turn');
  }
  for (const text of [
    /QUITE for 28.*challenged and taken back, so it scored 0.*\nThe play was challenged off/,
    /They gained 5 points from a challenge/,
    /You challenged a play that stood, and lost the turn/,
    /They swapped 3 tiles/,
  ])
    expect(turns.join('\n')).toMatch(text);
  for (const text of ['Scrabble · Last seen', 'They lost 10 points for going over time.', 'word list CSW21'])
    await fullTab.waitForText(text);
  expect(await fullTab.all('.board', 'data-rules')).toEqual(['scrabble']);
});

test('a review is stepped through by keys, by the list and by the plot, with the keyboard or a finger', async () => {
  const fullTab = await openFullTab();
  const { page } = fullTab;
  await page.setViewport({ width: 1280, height: 800, hasTouch: true });
  await importFile(fullTab, temporaryFile('game.gcg', SHORT_GAME));
  await reviewOf(fullTab);
  const expectTurn = async (turn, word) => {
    await fullTab.waitForText(`Turn ${turn} of 4`);
    await waitFor(`${word} on the board`, async () => (await fullTab.all('.review .preview')).join('') === word);
  };
  await expectTurn(4, 'O');
  await page.keyboard.press('Home');
  await expectTurn(1, 'SOT');
  await fullTab.waitForText(/[A-Z]{5,} for \d+ is about \d+ points better: it /);
  await fullTab.find('.reply-figures');
  expect((await fullTab.all('.review .other')).length).toBeGreaterThan(0);
  expect(await findViolations(page)).toEqual([]);
  await page.keyboard.press('ArrowRight');
  await expectTurn(2, 'S');
  await fullTab.waitForText('The rack is not known');
  expect(await findViolations(page)).toEqual([]);

  await (await fullTab.find(`${TURNS}[aria-current=true]`)).focus();
  await page.keyboard.press('ArrowDown');
  await expectTurn(3, 'A');
  await (await fullTab.named('Turn', 'slider')).focus();
  await page.keyboard.press('ArrowLeft');
  await expectTurn(2, 'S');

  await (await fullTab.find(TURNS)).tap();
  await expectTurn(1, 'SOT');
  await fullTab.tap('Next turn');
  await expectTurn(2, 'S');
  const plot = await fullTab.find('.chance-plot svg');
  await plot.scrollIntoView();
  const { x, y, width, height } = await plot.boundingBox();
  await page.touchscreen.tap(x + (2 * width) / 3, y + height / 2);
  await expectTurn(3, 'A');
});

test('the panel opens a review in a full tab', async () => {
  const { controls } = await openSolved();
  await importFile(controls, temporaryFile('game.gcg', SHORT_GAME));
  await controls.click('Full tab');
  const target = await harness().browser.waitForTarget((one) => one.url().includes('solver.html'));
  const page = await target.page();
  await new Controls(page).waitForText('Turn 4 of 4');
  await page.close();
});
