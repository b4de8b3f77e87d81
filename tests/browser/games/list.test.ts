import { expect, test } from 'vitest';
import { boardWith } from '@/tests/support/boards';
import { findViolations } from '../harness/accessibility';
import { waitForWrites } from '../harness/storage';
import { temporaryFile } from '../harness/use-harness';
import { usePanel } from '../panel/use-panel';
import { storedGames, waitForStoredGames } from './stored-games';

const { harness, openSolved, openFullTab } = usePanel();

const MARKUP = '<b>Zoë</b>';
const titlesIn = (controls) => controls.all('.games strong');

async function typeGame(controls, word) {
  await controls.clickInMenu('Type a board');
  await (await controls.find('.board-text')).evaluate((field) => field.select());
  await controls.page.keyboard.sendCharacter(boardWith(word).join('\n'));
  await controls.type('Rack: type ? for a blank', 'AEINRST');
  await controls.click('Use this board');
  await controls.find('[data-suggestion]');
}

const centreRowOf = async (controls) => (await controls.all('.numbered-board .tile:not(.preview)')).join('');

test('games are named, found, opened in their own tabs, forgotten and brought back', async () => {
  const one = await openFullTab();
  for (const word of ['CAT', 'HOUSE']) await typeGame(one, word);
  await one.click('Games', 'tab');
  await (await one.find('.games button ::-p-text(CAT)')).click();
  await one.type('Name', MARKUP);
  expect(await findViolations(one.page)).toEqual([]);
  await one.click('All games');
  const search = await one.named('Find a game by its name or a word', 'searchbox');
  for (const [query, titles] of [
    ['zoe', [MARKUP]],
    ['hous', ['HOUSE']],
    ['dog', []],
    ['cat', [MARKUP]],
  ]) {
    await search.click({ count: 3 });
    await one.page.keyboard.type(query);
    await expect.poll(() => titlesIn(one)).toEqual(titles);
  }
  expect(await findViolations(one.page)).toEqual([]);

  const other = await openFullTab();
  await expect.poll(() => centreRowOf(other)).toBe('HOUSE');
  await one.page.bringToFront();
  await (await one.find('.games button')).click();
  await one.click('Go on with this game');
  await expect.poll(() => centreRowOf(one)).toBe('CAT');
  await waitForWrites(harness());
  await other.page.bringToFront();
  await other.page.reload();
  await expect.poll(() => centreRowOf(other)).toBe('HOUSE');

  await other.click('Games', 'tab');
  await (await other.find('.games button ::-p-text(HOUSE)')).click();
  await other.click('Forget');
  await other.waitForText('Forgot HOUSE.');
  await other.click('Plays', 'tab');
  await other.waitForText('You forgot this game.');
  await (await other.find('[data-suggestion]')).click();
  await waitForWrites(harness());
  expect(await storedGames(harness())).toMatchObject([{ name: MARKUP }]);
  await other.click('Undo');
  await waitForStoredGames(harness(), (games) => games.length === 2);
});

test('several files are imported at once, the player is asked who they are, and an unfinished game goes on', async () => {
  const fileOf = (name, ...turns) => temporaryFile(name, ['#player1 ann Ann', '#player2 bo Bo', ...turns].join('\n'));
  const house = ['>ann: HOUSEAB 8H HOUSE +16 16', '>bo: ATEDXYZ H8 .ATED +16 16', '>ann: ABARNIO L8 .ARN +5 21'];
  const files = [
    fileOf('house.gcg', ...house),
    fileOf('copy.gcg', ...house),
    fileOf('cat.gcg', '>ann: CATEEIO 8H CAT +6 6', '>bo: SEEIOUU 8H ...S +7 7'),
    temporaryFile('notes.txt', 'Buy milk'),
  ];
  const { controls, page } = await openSolved();
  await controls.click('Games', 'tab');
  await (await controls.find('input[name=gcg]')).uploadFile(...files);
  await controls.waitForText('Which player are you?');
  expect(await findViolations(page, 'words-with-hints-panel')).toEqual([]);
  await controls.click('Bo');
  await controls.waitForText(/Imported 3 of 4 files\.\s+Could not import notes\.txt/);
  expect(await titlesIn(controls)).toHaveLength(3);

  await (await controls.find('.games button ::-p-text(You 16, them 21)')).click();
  await controls.click('Go on with this game');
  await controls.waitForText('This is your remembered game, not the game on this page.');
  await controls.type('Type your tiles, with ? for a blank', 'RNIOGLM\n');
  await controls.find('[data-suggestion]');
  await waitForStoredGames(harness(), (games) =>
    games.some(({ imported, positions }) => imported && positions[0].rack === 'GILMNOR'),
  );
});
