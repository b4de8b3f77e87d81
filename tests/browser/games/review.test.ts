import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { findViolations } from '../harness/accessibility';
import { expectTopPlay, temporaryFolder } from '../harness/use-harness';
import { usePanel } from '../panel/use-panel';
import { waitForStoredGames } from './stored-games';

const { harness, openSolved, openFullTab } = usePanel();

async function reviewOf(controls) {
  await controls.named('Every turn', 'list');
  return { turns: await controls.all('.review .turn'), lead: await controls.all('.lead-plot svg', 'aria-label') };
}

async function importFile(controls, path) {
  await controls.click('Games', 'tab');
  await (await controls.find('input[name=gcg]')).uploadFile(path);
}

test('a whole practice game is reviewed, exported, imported and reviewed again with the same result', async () => {
  const tab = await openSolved({ size: 11, seed: 2, client: 'grid' });
  const { controls, game } = tab;
  let truth = await game.position();
  while (!truth.isOver) {
    await expectTopPlay(tab);
    const plays = await game.plays();
    // Every other play is a poor one, so that the review has something to say.
    truth = await game.playTurn(plays[truth.turnsTaken % 4 === 0 ? 0 : plays.length >> 3]);
  }
  await controls.waitForText(new RegExp(`The game is over\\.\\s+(You \\w+|A tie), ${truth.scores[0]}`));
  const review = await reviewOf(controls);
  expect(await controls.all('[aria-label="Every turn"] .turn')).toHaveLength(truth.turnsTaken);
  expect(await controls.all('[aria-label="Costliest turns"] .turn')).toHaveLength(3);

  const folder = temporaryFolder();
  const session = await harness().browser.target().createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  await controls.click('Games', 'tab');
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

  const [best] = (await fullTab.all('[aria-label="Costliest turns"] .turn .muted.grow')).map(
    (text) => /was (\w+)/.exec(text)[1],
  );
  await (await fullTab.find('[aria-label^="Try again"]')).click();
  await fullTab.waitForText('You are trying a turn again');
  for (const step of ['its score', 'where', 'which tiles', 'a clue', 'the first tile', 'the word'])
    await fullTab.click(`Show ${step}`);
  await fullTab.waitForText(`The word is ${best}`);
  await fullTab.click('Back to the review');
  expect(await reviewOf(fullTab)).toEqual(review);

  writeFileSync(join(folder, 'broken.gcg'), `${readFileSync(join(folder, name), 'utf8')}><b>x</b>: AB Z99 AB +1 1\n`);
  await fullTab.click('All games');
  await importFile(fullTab, join(folder, 'broken.gcg'));
  await fullTab.waitForText(/Could not import broken\.gcg\. Line \d+/);
  expect(await fullTab.all('.toast b')).toEqual([]);
  expect(await fullTab.all('.games li')).toHaveLength(1);
});

test('a game of Scrabble is imported with its challenges, and a turn is tried again by its rules', async () => {
  const path = join(temporaryFolder(), 'club.gcg');
  writeFileSync(path, `${readFileSync('tests/fixtures/gcg/challenges.gcg', 'utf8')}>south: (time) -10 32\n`);
  const fullTab = await openFullTab();
  await importFile(fullTab, path);
  await fullTab.click('Player 1 (north)');
  const turns = (await reviewOf(fullTab)).turns.join('\n');
  for (const text of [
    /QUITE for 28.*challenged and taken back, so it scored 0/s,
    /They gained 5 points from a challenge/,
    /You challenged a play that stood, and lost the turn/,
    /They swapped 3 tiles/,
  ])
    expect(turns).toMatch(text);
  for (const text of ['Scrabble · Last seen', 'They lost 10 points for going over time.', 'word list CSW21'])
    await fullTab.waitForText(text);

  await fullTab.click('Try again: HANDER');
  await fullTab.waitForText('You are trying a turn again');
  expect(await fullTab.all('.board', 'data-rules')).toEqual(['scrabble']);
});
