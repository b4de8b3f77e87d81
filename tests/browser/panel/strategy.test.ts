import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { withTiles } from '@/game/board';
import { boardWith, ENDGAME, MIDGAME, SUBTLE_ENDGAME } from '@/tests/support/boards';
import { readFixture } from '@/tests/support/positions';
import { across, boardOfPlays, down } from '@/tests/support/test-session';
import { setLookAheadSpeed } from '../harness/look-ahead-speed';
import { storeSettings } from '../harness/storage';
import { badgeOf, usePanel } from './use-panel';

const { harness, openSolved } = usePanel();
/** The top score spends both blanks for little. */
const THRIFTY = { board: boardWith('CAT'), rack: 'UUVVW??' };

/** With its clock stopped, the solver runs to its proof however slow the machine is. */
async function openEndgame(position = ENDGAME) {
  await setLookAheadSpeed(harness(), 0);
  return openSolved(position);
}

test('ranks by best play or by score, with the top score marked and in view in both', async () => {
  await storeSettings(harness(), { lookAhead: false, suggestionCount: 30 });
  const { controls, panel } = await openSolved(THRIFTY);
  const { suggestions } = await panel.state();
  expect(suggestions[0].label).toMatch(/keeps .*\?/);
  expect(suggestions[0].label).not.toContain('top score');
  expect(await (await controls.find('.top-scoring')).isIntersectingViewport({ threshold: 0.95 })).toBe(true);
  expect(await controls.all('progress')).toEqual([]);

  await controls.click('Top score');
  await panel.waitUntil(
    'an order by score',
    ({ suggestions: rows }) =>
      rows[0]?.label.includes('top score') &&
      rows.every(({ score }, index) => score <= rows[Math.max(0, index - 1)].score),
  );
});

test('gives the chance of winning once the scores are typed', async () => {
  const { controls } = await openSolved();
  await controls.click('Scores');
  await controls.type('Your score', '100');
  await controls.type('Their score', '140');
  await controls.waitForText(/\d+% to win/);
});

test('says what the opponent probably lacks, until the next position', async () => {
  // A slow clock leaves even a busy machine time enough to try their racks.
  await setLookAheadSpeed(harness(), 0.4);
  const before = boardOfPlays(across(7, 3, 'UVEAL'), down(6, 3, 'FUMIGANT'));
  const { controls, game, panel } = await openSolved({ board: before, rack: 'CEILNUV' });
  // With an S they would have made FUMIGANTS, for far more.
  await game.setPosition(withTiles(before, [...across(6, 4, 'E'), ...across(8, 4, 'E')]), 'CEILNUV');
  await controls.waitForText('They probably have no S, going by their last turn.');
  await game.setPosition(MIDGAME.board, MIDGAME.rack);
  await panel.waitUntil('the next board', ({ board }) => board.join() === MIDGAME.board.join());
  expect(await controls.all('.hunches')).toEqual([]);
});

test('the list changes once, its measure falls, and the badge and hints agree on the best', async () => {
  await storeSettings(harness(), { lookAhead: false });
  await setLookAheadSpeed(harness(), 2);
  const { controls, panel } = await openSolved({ board: MIDGAME.board, rack: 'EFIIMTD' });
  const falls = async () => {
    const figures = (await controls.all('.row .measure')).map((text) =>
      Number.parseFloat(text.replace('≈', '').replace('−', '-')),
    );
    expect(figures).toHaveLength(10);
    expect(figures).toEqual(figures.toSorted((a, b) => b - a));
  };
  await falls();
  await controls.click('Scores');
  await controls.type('Your score', '100');
  await controls.type('Their score', '110');
  const states = await (await controls.find('.list')).evaluateHandle((list) => {
    const seen = new Set([list.textContent]);
    new MutationObserver(() => seen.add(list.textContent)).observe(list, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return seen;
  });
  await storeSettings(harness(), { lookAhead: true });
  await controls.waitForText('To win');
  await controls.waitUntilSettled();
  expect(await states.evaluate(({ size }) => size)).toBe(2);
  await falls();

  const [{ score }] = (await panel.state()).suggestions;
  await waitFor('the badge', async () => (await badgeOf(harness())) === String(score));
  await controls.click('Hints');
  await controls.click('Show its score');
  await controls.waitForText(`The best play scores ${score} points`);
});

test('a screen reader hears the best play once, when look-ahead is done', async () => {
  const { controls, game, panel } = await openSolved();
  await controls.waitUntilSettled();
  const spoken = await (await controls.find('.best-play')).evaluateHandle((region) => {
    const texts = [];
    new MutationObserver(() => region.textContent && texts.push(region.textContent)).observe(region, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return texts;
  });
  await game.setPosition(boardWith('CAT'), 'DEGINOS');
  await controls.waitForText('uses all 7 tiles');
  await controls.waitUntilSettled();
  const [{ label }] = (await panel.state()).suggestions;
  await controls.click('Top score');
  await waitFor('the other ranking', async () => (await controls.all('.measure')).length === 0);
  expect(await spoken.jsonValue()).toEqual([`Best play: ${label.split(', ').slice(0, 5).join(', ')}.`]);
});

test('a screen reader hears the next best play when the best is refused', async () => {
  await storeSettings(harness(), { lookAhead: false });
  const { controls, page, panel } = await openSolved();
  const hear = (what, accept) => waitFor(what, async () => (await controls.all('.best-play'))[0], accept);
  const [{ word }] = (await panel.state()).suggestions;
  await hear('the best play', (text) => text.startsWith(`Best play: ${word},`));
  await (await controls.find('[data-suggestion]')).focus();
  await page.keyboard.press('x');
  const { suggestions } = await panel.waitUntil(
    'another play',
    ({ suggestions: [first] }) => first && first.word !== word,
  );
  expect(await hear('another play', (text) => text !== '' && !text.includes(` ${word},`))).toContain(
    suggestions[0].word,
  );
});

test('an update waits under the pointer, is offered, and comes when the pointer leaves into the game’s frame', async () => {
  await storeSettings(harness(), { lookAhead: false });
  const { controls, game, page } = await openEndgame(SUBTLE_ENDGAME);
  const order = () => controls.all('.row', 'data-key');
  await (await controls.find('[data-suggestion]')).hover();
  const instant = await order();
  await storeSettings(harness(), { lookAhead: true });
  await controls.named('Show new order');
  expect(await order()).toEqual(instant);
  const { x, y } = await game.squareRect({ row: 7, col: 7 });
  await page.mouse.move(x, y);
  await waitFor('the solver’s order', order, (keys) => keys.join() !== instant.join());
  expect(await controls.all('.preview')).toEqual([]);
});

test('proves an endgame, shows its line of play, and deduces the opponent’s rack', async () => {
  const { controls } = await openEndgame();
  await controls.waitForText('If both play perfectly, you outscore them by 26 from here');
  await controls.waitUntilSettled();
  await (await controls.find('.row .icon-button')).click();
  await controls.waitForText(/If both play perfectly\s+You play \w+ for \d+.*\s+They /);
  await controls.click('Tiles', 'tab');
  await controls.waitForText('2 vowels, 3 consonants and 0 blanks');
  expect(await controls.all('.card .tiles', 'aria-label')).toEqual(['O O S S T']);
});

test('claims nothing exact on an unknown layout', async () => {
  const { controls, page } = await openEndgame();
  await controls.clickSquare({ row: 14, col: 14 });
  await controls.choose('Bonus square', 'Q');
  await page.mouse.move(5, 5);
  await controls.waitForText('unknown layout');
  await controls.waitUntilSettled();
  expect(await controls.waitForText(/Most likely .* about \d+ from here/)).not.toContain('perfectly');
});

test('with one tile in the bag, it tells of the draws and warns of a tile with no play', async () => {
  await storeSettings(harness(), { lookAhead: false });
  await setLookAheadSpeed(harness(), 0);
  const { board } = readFixture('pre-endgames')[0];
  const { controls, page } = await openSolved({ board, rack: 'ACDINOT' });
  await controls.waitForText(/The unseen Q.* cannot be played anywhere/);
  await controls.click('Scores');
  await controls.type('Your score', '300');
  await controls.type('Their score', '350');
  await page.mouse.move(5, 5);
  await storeSettings(harness(), { lookAhead: true });
  await controls.waitForText('Wins in 5 of 8 draws; loses if the Q or a V is in the bag.');
  expect((await controls.all('.row .measure'))[0]).toBe('5/8');
  await (await controls.find('.row .icon-button')).click();
  await waitFor(
    'every draw',
    () => controls.all('.draws strong'),
    (tiles) => tiles.toSorted().join('') === 'CEGQRTV',
  );
});
