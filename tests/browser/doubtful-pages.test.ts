import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { expectGameRead } from './frames/stand-ins';
import { storedGames, waitForStoredGames } from './games/stored-games';
import { useHarness } from './harness/use-harness';
import { BOARD_CANVAS } from './pages/canvas-pages';
import { beside, ELEMENT_PAGES, PLAIN_BOARD, TEXT_RACK, THEIR_RACK } from './pages/element-pages';
import { openPage } from './pages/open-page';
import { CELLS, each, POSITION } from './pages/position';
import { Controls } from './panel/controls';

const harness = useHarness();

async function open(body) {
  const tab = await openPage(harness(), body);
  return { ...tab, controls: new Controls(tab.page) };
}
const rackShown = (tab, rack) =>
  waitFor(`the rack ${rack}`, async () => (await tab.controls.all('[data-rack]', 'data-rack'))[0] === rack);

test('of two racks that look alike, the panel asks once which is the player’s', async () => {
  const tab = await open(beside(THEIR_RACK));
  await tab.controls.waitForText('Which rack is yours?');
  expect((await tab.panel.state()).suggestions).toEqual([]);
  await tab.controls.click([...POSITION.rack].join(' '));
  await expectGameRead(tab);
  await tab.page.$eval('.r .t', (tile) => (tile.innerHTML = 'Z<i>10</i>'));
  await rackShown(tab, 'ZUIT?RS');
  await tab.controls.click('Use the other rack');
  await rackShown(tab, 'OONTAID');
});

test('a board with no rack is shown, and only the rack is asked for', async () => {
  const tab = await open(PLAIN_BOARD);
  await tab.controls.waitForText('Could not read your rack');
  expect(await tab.controls.all('[role=gridcell]')).toHaveLength(121);
  await tab.controls.type('Type your tiles, with ? for a blank', 'quitters');
  await tab.game.press('Enter');
  await tab.controls.waitForText('That is 8 tiles, but the limit is 7');
  await tab.controls.type('Type your tiles, with ? for a blank', 'quit*rs');
  await tab.game.press('Enter');
  await expectGameRead(tab);
  await rackShown(tab, POSITION.rack);
});

test('other tile values give no scores and no stored game, until the player overrules it', async () => {
  const tab = await open((PLAIN_BOARD + TEXT_RACK).replace(/([LUM])<i>\d/g, '$1<i>7'));
  await tab.controls.waitForText('This looks like another game');
  expect(await tab.panel.state()).toMatchObject({ suggestions: [], board: POSITION.board });
  expect(await storedGames(harness())).toEqual([]);
  await tab.controls.click('It is Words with Friends');
  await expectGameRead(tab);
  await waitForStoredGames(harness(), (games) => games.length === 1);
  await tab.page.reload();
  await expectGameRead(tab);
  await tab.controls.click('Undo');
  await tab.controls.waitForText('This looks like another game');
});

test('other values on a rack beside a canvas count too', async () => {
  const tab = await open(BOARD_CANVAS + TEXT_RACK.replace(/([QU])<i>\d+/g, '$1<i>7'));
  await tab.controls.waitForText('This looks like another game');
  expect((await tab.panel.state()).suggestions).toEqual([]);
});

const emptyBoard = (centre) =>
  `<div class="g">${each(CELLS, ({ row, col, label }) => (row === 5 && col === 5 ? centre : `<div style="background: ${label === 'DW' ? 'pink' : label ? 'lightblue' : 'white'}">${label}</div>`))}</div>${TEXT_RACK}`;

test.each([
  ['a label', '<div>DW</div>', 'D', []],
  ['a star', '<div style="background: violet">★</div>', '.', []],
  ['a star on a premium’s colour', '<div style="background: pink">★</div>', '.', [{ row: 5, col: 5 }]],
])('a centre with %s', async (_name, centre, premium, unsure) => {
  const { reading } = await (await open(emptyBoard(centre))).readStatuses.waitUntil(({ state }) => state === 'read');
  expect([reading.premiums[5][5], reading.unsure]).toEqual([premium, unsure]);
});

test('a field that a script changes is read again', async () => {
  const tab = await open(ELEMENT_PAGES['letters as the values of fields']);
  await expectGameRead(tab);
  await tab.page.$eval('.r input', (field) => (field.value = 'Z'));
  await rackShown(tab, 'ZUIT?RS');
});

test('where a canvas and the elements over it differ, the square is marked', async () => {
  const elements = PLAIN_BOARD.replace('H<i>3', 'G<i>3');
  const tab = await open(`<div style="position: absolute; opacity: 0.01">${elements}</div>${BOARD_CANVAS}${TEXT_RACK}`);
  const { reading } = await tab.readStatuses.waitUntil(
    (seen) => seen.reader === 'canvas' && seen.reading.unsure.length > 0,
  );
  expect(reading).toMatchObject({ board: POSITION.board, unsure: [{ row: 5, col: 4 }] });
});

test('where no values are printed, the panel says that a played blank cannot be told, until it is marked', async () => {
  const tab = await open((PLAIN_BOARD + TEXT_RACK).replace(/<i>\d*/g, '<i>'));
  await tab.controls.waitForText('Played blanks do not show here');
  await tab.controls.clickSquare({ row: 4, col: 7 });
  await tab.game.press('Space');
  await expectGameRead(tab);
  expect((await tab.panel.state()).text).not.toContain('Played blanks');
});

test('two short racks in one row are not taken for one', async () => {
  const short = (rack) => rack.replace(/(<div class="t">.*?<\/div>){4}/, '');
  const tab = await open(
    `${PLAIN_BOARD}<div style="display: flex; gap: 90px">${short(THEIR_RACK)}${short(TEXT_RACK)}</div>`,
  );
  await tab.controls.waitForText('Which rack is yours?');
  await tab.controls.named('A I D');
});
