import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { withTiles } from '@/game/board';
import { parseAction } from '@/game/move';
import { selfPlayGame } from '@/scripts/bench/self-play-games';
import { boardWith, HAZE, MIDGAME, SUBTLE_ENDGAME } from '@/tests/support/boards';
import { setLookAheadSpeed } from '../harness/look-ahead-speed';
import { storeSettings } from '../harness/storage';
import { startOwnBrowser } from '../harness/use-harness';
import { usePanel } from '../panel/use-panel';
import { waitForStoredGames } from './stored-games';

const { harness, openSolved, openFullTab } = usePanel();
const { playable } = await loadBuiltInLexicon('standard');

async function playFirstRow({ controls, game }) {
  const [first] = await controls.all('.row', 'data-key');
  await game.playTurn({ tiles: parseAction(first).action.tiles });
}

async function show({ game, panel }, { board, rack }, shown = board) {
  await game.setPosition(board, rack);
  return panel.waitUntil(
    `the board ${shown}`,
    (state) => state.board.join() === shown.join() && state.status.includes('Ready'),
  );
}

test('three interleaved games keep their own corrections, scores and pins, through a restart of the browser', async () => {
  const own = await startOwnBrowser();
  const { openSolved: openOwn } = usePanel(own.harness);
  const games = [2, 4, 6].map((seed) =>
    selfPlayGame(playable, seed)
      .filter(({ turn }) => turn === 'me')
      .slice(2, 4),
  );
  // Each correction puts another premium in a corner, which the games leave empty.
  const premiums = ['Q', 'q', 'T'];
  const glance = async ({ controls }) => ({
    corner: await controls.all('.board tr:first-child td:first-child', 'data-premium'),
    scores: await controls.all('.score-line strong'),
    preview: await controls.all('.preview'),
  });

  let tab = await openOwn(games[0][0]);
  for (const [index, [first]] of games.entries()) {
    await show(tab, first);
    expect(await glance(tab)).toEqual({ corner: ['.'], scores: [], preview: [] });
    await tab.controls.clickSquare({ row: 0, col: 0 });
    await tab.controls.choose('Bonus square', premiums[index]);
    await tab.controls.click('Done');
    if (index === 0) await tab.controls.click('Scores');
    await tab.controls.type('Your score', String(first.scores[0]));
    await tab.controls.type('Their score', String(first.scores[1]));
  }
  const left = [];
  for (const [index, [, second]] of games.entries()) {
    await show(tab, second);
    await tab.controls.waitUntilSettled();
    await (await tab.controls.find('.top-scoring [data-suggestion]')).click();
    await tab.page.mouse.move(5, 5);
    await tab.controls.find('.pinned');
    left.push(await glance(tab));
    expect(left[index]).toMatchObject({ corner: [premiums[index]], scores: second.scores.map(String) });
    expect(left[index].preview.length).toBeGreaterThan(0);
  }
  await waitForStoredGames(own.harness(), (stored) => stored.filter(({ turnChoices }) => turnChoices).length === 3);

  await own.restart();
  tab = await openOwn(games[2][1]);
  for (const index of [1, 0, 2]) {
    await show(tab, games[index][1]);
    expect(await glance(tab)).toEqual(left[index]);
  }
});

test('a corrected square, a filter and hint steps do not follow the player into another game', async () => {
  const cat = { board: boardWith('CAT'), rack: 'DEGINOR' };
  const cats = boardWith('CATS');
  const tab = await openSolved(cat);
  const { controls, game } = tab;
  await controls.clickSquare({ row: 7, col: 10 });
  await game.press('s');
  await controls.click('Filter');
  await controls.choose('Length', '2');
  await controls.click('Filter');
  await controls.find('.filter-summary');
  await show(tab, { board: boardWith('DOG'), rack: cat.rack });
  expect(await controls.all('.filter-summary')).toEqual([]);

  await controls.click('Hints');
  await controls.click('Show its score');
  await controls.named('Show where');
  await show(tab, cat, cats);
  await controls.named('Show its score');
  await show(tab, { board: boardWith('DOG'), rack: cat.rack });
  await controls.named('Show where');
});

test('a typed board says that it is not the page’s, and gives way with a notice when another game opens', async () => {
  const tab = await openSolved();
  const { controls } = tab;
  await controls.clickInMenu('Type a board');
  await controls.click('Empty 11 × 11');
  await controls.click('Use this board');
  await controls.waitForText('This is your typed board, not the game on this page');
  await show(tab, { board: boardWith('DOG'), rack: 'AEINRST' });
  await controls.waitForText('The page’s game changed');
  await controls.click('Show the typed board');
  await tab.panel.waitUntil('the typed board', ({ board }) => board.length === 11);
  await controls.click('Back to the game');
  await tab.panel.waitUntil('the page’s board', ({ board }) => board.join() === boardWith('DOG').join());
});

test('the full-tab page reopens on its last board, with its corrections', async () => {
  const controls = await openFullTab();
  await controls.click('Type a board');
  await controls.type('Rack: type ? for a blank', 'AEINRST');
  await controls.click('Use this board');
  await controls.clickSquare({ row: 7, col: 7 });
  await controls.page.keyboard.type('cat');
  await waitForStoredGames(harness(), ([game]) => game?.board[7].includes('CAT'));
  await controls.page.reload();
  await controls.find('[data-suggestion]');
  expect(await controls.all('.board .tile:not(.preview)')).toEqual([...'CAT']);
});

test('laid tiles are rated before they are played, and in Hints only by how close they are', async () => {
  await storeSettings(harness(), { ranking: 'score' });
  const { controls, game } = await openSolved();
  await game.lay([
    { row: 8, col: 13, letter: 'Z' },
    { row: 9, col: 13, letter: 'E' },
  ]);
  await controls.waitForText('ZEN would score 26 points. The best is 32 points more.');
  await controls.click('Hints');
  expect(await controls.waitForText('far from the best play')).not.toMatch(/26|32|58/);
  await game.lay([{ row: 11, col: 13, letter: 'H' }]);
  await controls.waitForText('ZENH is not in the dictionary');
});

test('after the player’s move the panel waits for the opponent, and claims nothing before it knows the turn', async () => {
  const tab = await openSolved();
  // Without the page's own words on the turn, only the tiles can tell.
  await (await tab.game.frame()).addStyleTag({ content: '#message { display: none }' });
  await show(tab, { board: boardWith('DOG'), rack: 'AEINRST' });
  expect(await tab.controls.waitForText('Ready')).not.toMatch(/Waiting|Their turn|Your turn/);
  await show(tab, MIDGAME);
  await show(tab, { board: withTiles(MIDGAME.board, HAZE), rack: 'BCIIRSU' });
  await tab.controls.waitForText(/Waiting for your opponent[\s\S]*You played HAZE for 58/);
});

test('following the first suggestion is no miss, though look-ahead has another order by then', async () => {
  await setLookAheadSpeed(harness(), 0);
  await storeSettings(harness(), { lookAhead: false });
  const { controls, game } = await openSolved(SUBTLE_ENDGAME);
  await (await controls.find('[data-suggestion]')).hover();
  await storeSettings(harness(), { lookAhead: true });
  await controls.named('Show new order');
  await playFirstRow({ controls, game });
  await waitFor(
    'hindsight',
    () => controls.all('.your-move'),
    ([text]) => /You played .*That was the best play/.test(text),
  );
});
