import { expect, test } from 'vitest';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { rankPlays } from '@/practice/play/solver';
import { advanceReaders } from './harness/readers-clock';
import { useHarness } from './harness/use-harness';
import { BOARD_CANVAS, CANVAS_PAGES } from './pages/canvas-pages';
import { BARE_OLDER_CLIENT, ELEMENT_PAGES, PLAIN_BOARD, TEXT_RACK } from './pages/element-pages';
import { openPage } from './pages/open-page';
import { CELLS, POSITION } from './pages/position';

const harness = useHarness();
const [topPlay] = rankPlays((await loadBuiltInLexicon('current')).playable, POSITION);

const open = (body) => openPage(harness(), body);
const readingOf = async (tab) => (await tab.readStatuses.waitUntil(({ state }) => state === 'read')).reading;
const openSquares = (premiums) => CELLS.map(({ row, col, letter }) => (letter ? '' : premiums[row][col])).join('');

test.each(Object.entries({ ...ELEMENT_PAGES, ...CANVAS_PAGES }))('reads %s', async (_name, body) => {
  const tab = await open(body);
  const { reading } = await tab.readStatuses.waitUntil(
    (seen) => seen.reading?.board.join() === POSITION.board.join() && seen.reading.rack?.length === 7,
  );
  expect([...reading.rack].sort()).toEqual([...POSITION.rack].sort());
  expect(openSquares(reading.premiums)).toBe(openSquares(POSITION.premiums));
  expect(reading).toMatchObject({ unsure: [], unsureRack: [], pending: [] });
  expect(reading.assumedLayout).toBeFalsy();
  expect((await tab.panel.waitForSuggestions()).map(({ score }) => score)).toContain(topPlay.score);
});

test('says so where the premiums cannot be seen', async () => {
  const tab = await open(PLAIN_BOARD.replace(/>[DT][LW]</g, '><') + TEXT_RACK);
  expect(await readingOf(tab)).toMatchObject({ board: POSITION.board, assumedLayout: true });
});

test('reads the older client with no styles to go by', async () => {
  const pending = [{ row: 9, col: 5, letter: 'S' }];
  expect(await readingOf(await open(BARE_OLDER_CLIENT))).toMatchObject({
    board: POSITION.board,
    rack: 'QUIT?R',
    unsureRack: [],
    pending,
  });
});

test('counts a premium that it does not know as plain, and says so', async () => {
  const tab = await open(PLAIN_BOARD.replace('>TL<', '>5X<') + TEXT_RACK);
  expect((await readingOf(tab)).premiums[0][0]).toBe('?');
  await tab.panel.waitForSuggestions();
  await tab.panel.waitUntil('the warning', ({ text }) => text.includes('Could not understand 1 bonus square'));
});

test.each([
  ['elements', PLAIN_BOARD],
  ['a canvas', BOARD_CANVAS],
])('reports no rack beside %s that has none', async (_name, body) => {
  expect(await readingOf(await open(`<div class="t">J</div><br><br>${body}`))).toMatchObject({
    board: POSITION.board,
    rack: null,
  });
});

test('reads a rack of one blank', async () => {
  expect((await readingOf(await open(`${PLAIN_BOARD}<div class="r"><div class="t"></div></div>`))).rack).toBe('?');
});

test('names a board of the wrong size', async () => {
  const squares = '<div>DL</div><div></div><div>TW</div>'.repeat(57).replace(/(<div>\w*<\/div>){2}$/, '');
  const tab = await open(
    `<div class="g" style="grid-template: repeat(13, 40px) / repeat(13, 40px)">${squares}</div>${TEXT_RACK}`,
  );
  expect((await tab.panel.waitUntil('the problem', ({ text }) => text.includes('13 rows'))).suggestions).toEqual([]);
});

test('sees no game in a page of other grids, nor in its own panel', async () => {
  const tab = await open(PLAIN_BOARD + TEXT_RACK);
  await tab.panel.waitForSuggestions();
  await tab.page.$eval('.g', (board) => {
    board.nextElementSibling.remove();
    for (const [index, square] of [...board.children].entries()) square.textContent = String(index + 100);
  });
  await tab.readStatuses.waitUntil(({ state }) => state === 'none');
  await advanceReaders(tab.page.mainFrame(), 6000);
  expect((await tab.readStatuses.all()).at(-1).state).toBe('none');
});

test('a reading that fails the gate gives way to one that passes', async () => {
  const tooManyQs = `<div id="wwf-letters" style="position: absolute; left: 700px">${'<a id="wwf-letter_0"><span><span>Q</span></span></a>'.repeat(3)}</div>`;
  const decoy = `<div style="position: absolute; top: 620px">${BOARD_CANVAS.replace('id=""', 'id="wwf-renderer-canvas"')}</div>`;
  const tab = await open(tooManyQs + decoy + PLAIN_BOARD + TEXT_RACK);
  const { attempts } = await tab.readStatuses.waitUntil(
    ({ reader, attempts }) => reader === 'elements' && /too-many/.test(attempts[0].outcome),
  );
  expect(attempts[0].reader).toBe('web-client');
});
