import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { across } from '@/tests/support/readings';
import { recordReadStatuses } from './harness/read-statuses';
import { advanceReaders } from './harness/readers-clock';
import { useHarness } from './harness/use-harness';
import { dataUrlOf, SQUARES_PICTURE, TILES_PICTURE } from './pages/art';
import { BOARD_CANVAS } from './pages/canvas-pages';
import { PLAIN_BOARD, TEXT_RACK } from './pages/element-pages';
import { openPage } from './pages/open-page';
import { SIDE } from './pages/position';

const harness = useHarness();

const STYLE = `<style>
  main { position: relative; width: ${SIDE}px } p { margin: 4px; text-align: center } b { font-size: 24px }
  .row { display: flex; justify-content: space-between; padding: 4px 30px; background: white }
  aside { position: absolute; left: ${SIDE + 20}px; top: 60px; width: 170px }
</style>`;
const row = (...cells) => `<div class="row">${cells.map((cell) => `<div>${cell}</div>`).join('')}</div>`;
const game = (above, board, below = '') => `${STYLE}<main>${above}${board}${TEXT_RACK}${below}</main>`;
const OTHER_GAMES = '<aside><h4>Your turn</h4><ul><li>You 21 – 24 Cy</li><li>12 tiles left</li></ul></aside>';
const HEADER = row('You <b id="mine">31</b>', '<b>17</b> Ann');
const factsOf = ({ reading: { scores, tilesLeft, turn, isOver } }) => ({ scores, tilesLeft, turn, isOver });
const isRead = ({ state }) => state === 'read';

test.each([
  [
    'names under the scores, among coins and other games',
    game(
      row('<b>31</b><br>Bo', '<b>17</b><br>Ann') + row('🪙 36', '<b class="coins">40</b>', 'Level 7'),
      BOARD_CANVAS,
      `<p><strong>23</strong> letters left</p>${OTHER_GAMES}`,
    ),
    { scores: [31, 17], tilesLeft: 23 },
  ],
  [
    'the player on the right, with split digits, over a hidden and a covered game',
    game(
      `<div hidden>${row('You <b>21</b>', 'Cy <b>24</b>')}<p>Their turn</p></div>
      <div style="position: absolute; z-index: -1; width: 100%">${row('You <b>20</b>', 'Cy <b>22</b>')}</div>
      ${row('Ann <b>17</b>', 'You <b><span>3</span><span>1</span></b>')}<p>Your turn</p><p>Tiles left: 23</p>`,
      PLAIN_BOARD,
    ),
    { scores: [31, 17], tilesLeft: 23, turn: 'me' },
  ],
  [
    'a table beside the board, and chat below it',
    game(
      '<p>Waiting for your opponent…</p>',
      PLAIN_BOARD,
      `<aside><table><tr><th>Ann<th>17<tr><th>You<th>31</table><p>In the bag<br>23</p></aside>
      <div><p>Your turn!</p></div><div class="chat"><p>5 tiles left</p></div>`,
    ),
    { scores: [31, 17], tilesLeft: 23, turn: 'opponent' },
  ],
  [
    'marks, counts and clocks in a table, over the part of a log that has scrolled away',
    game(
      '',
      PLAIN_BOARD,
      `<aside style="width: 220px"><table><tr><td>Ann<td>(7)<td>●<td>17<td>4:10<tr><td>You<td>(7)<td>●<td>31<td>12:00</table>
      <div style="height: 40px; overflow: auto"><div style="margin-top: -60px">You 24<br>Ann 9<br><br><br>Your turn</div></div></aside>`,
    ),
    { scores: [31, 17] },
  ],
  [
    'scores in two buttons, before a unit',
    game(
      '',
      PLAIN_BOARD,
      '<aside><button>Ann <b>17</b> points</button><br><button>You <b>31</b> points</button></aside>',
    ),
    { scores: [31, 17] },
  ],
  [
    'hidden and drawn twins of the scores',
    game(
      row(
        'You <b style="position: absolute; clip: rect(0 0 0 0)">24</b><b>31</b><b hidden>24</b>',
        '<b style="position: absolute; clip-path: inset(50%)">Score 9</b><b style="position: absolute">17</b><b>17</b> Ann',
      ),
      PLAIN_BOARD,
    ),
    { scores: [31, 17] },
  ],
  [
    'a dialog that tells of the end',
    game(HEADER, BOARD_CANVAS, '<dialog open><button>×</button><h2>Ann resigned</h2>You 31</dialog>'),
    { scores: [31, 17], isOver: true },
  ],
  [
    'a dialog that only warns of the end',
    game(HEADER, BOARD_CANVAS, '<dialog open><h2>Resign?</h2><p>You lose.</p></dialog><dialog>Game over</dialog>'),
    { scores: [31, 17] },
  ],
  [
    'a list of thousands of games beside the board',
    game(HEADER, PLAIN_BOARD, `<aside>${'<p>You 21 – 24 Cy</p>'.repeat(3000)}</aside>`),
    { scores: [31, 17] },
  ],
  [
    'no scores but those of other games and of the last play',
    game(`${row('3:17', '64')}<p>Ann played EXAM for 31 points</p>`, BOARD_CANVAS, OTHER_GAMES),
    {},
  ],
])('a page with %s', async (_name, body, facts) => {
  const { readStatuses } = await openPage(harness(), body);
  expect(factsOf(await readStatuses.waitUntil(isRead))).toEqual(facts);
});

async function expectNewScoreAlone({ page, readStatuses }, change) {
  await readStatuses.waitUntil(({ reading }) => reading?.scores?.join() === '31,17');
  const before = (await readStatuses.all()).length;
  await page.evaluate(change);
  await readStatuses.waitUntil(({ reading }) => reading?.scores?.join() === '38,17');
  await advanceReaders(page.mainFrame(), 1000);
  expect((await readStatuses.all()).slice(before).map(({ state }) => state)).toEqual(['read']);
}

test.each([
  ['elements', PLAIN_BOARD],
  ['a canvas', BOARD_CANVAS],
])('a score that changes beside %s gives one new report', async (_name, board) => {
  await expectNewScoreAlone(await openPage(harness(), game(HEADER, board)), `mine.textContent = '38'`);
});

test('a score that changes inside the canvas gives one new report', async () => {
  const layers = await Promise.all([SQUARES_PICTURE, TILES_PICTURE].map((picture) => loadImage(picture)));
  const [before, after] = [31, 38].map((score) => {
    const canvas = createCanvas(SIDE, SIDE + 100);
    const context = canvas.getContext('2d');
    context.fillStyle = score === 31 ? '#16294d' : '#803010';
    context.fillRect(0, 0, SIDE, 100);
    for (const layer of layers) context.drawImage(layer, 0, 100, SIDE, SIDE);
    Object.assign(context, { font: '32px Nunito', fillStyle: 'white', textAlign: 'center' });
    context.fillText(`You ${score}`, 110, 60);
    context.fillText('17 Ann', SIDE - 110, 60);
    return dataUrlOf(canvas.toBuffer('image/png'));
  });
  const canvas = `<canvas id="all" width="${SIDE}" height="${SIDE + 100}" data-pictures="${before}"></canvas>`;
  const tab = await openPage(harness(), canvas + TEXT_RACK);
  await expectNewScoreAlone(tab, `all.dataset.pictures = '${after}'; paint(all)`);
});

test('the practice game’s header is followed from turn to turn', async () => {
  const readStatuses = await recordReadStatuses(harness(), 'game.html');
  const tab = await harness().openGame({ seed: 21 });
  expect(factsOf(await readStatuses.waitUntil(isRead))).toEqual({ scores: [0, 0], tilesLeft: 90, turn: 'me' });
  const { board, scores } = await tab.game.playTurn();
  const last = await readStatuses.waitUntil(
    ({ reading }) => reading?.board.join() === board.join() && reading.scores?.join() === scores.join(),
  );
  expect(factsOf(last)).toEqual({ scores, tilesLeft: 90 - board.join('').replaceAll('.', '').length });
});

test('the player’s pass in the practice game gives the opponent the turn', async () => {
  const readStatuses = await recordReadStatuses(harness(), 'game.html');
  const tab = await harness().openGame({ seed: 21, delay: 1e9 });
  await readStatuses.waitUntil(({ reading }) => reading?.turn === 'me');
  await tab.game.waitUntilLaidOut();
  await tab.game.clickButton('pass');
  await readStatuses.waitUntil(({ reading }) => reading?.turn === 'opponent');
});

test('the computer’s pass gives the turn back, and the third pass ends the game', async () => {
  const readStatuses = await recordReadStatuses(harness(), 'game.html');
  // The computer draws no vowel, and so has no answer to CWM.
  const tab = await harness().openGame({ seed: 714, rack: 'CWMAEIO' });
  await readStatuses.waitUntil(isRead);
  const { board, scores } = await tab.game.playTurn({ tiles: across(7, 6, 'CWM') });
  await readStatuses.waitUntil(({ reading }) => reading?.board.join() === board.join() && reading.turn === 'me');
  await tab.game.clickButton('pass');
  const last = await readStatuses.waitUntil(({ reading }) => reading?.isOver && reading.scores);
  expect(factsOf(last)).toEqual({ scores, tilesLeft: 87, isOver: true });
});
