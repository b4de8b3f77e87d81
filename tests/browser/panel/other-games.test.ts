import { expect, test } from 'vitest';
import { RULES } from '@/game/rule-sets';
import { boardWith } from '@/tests/support/boards';
import { findViolations } from '../harness/accessibility';
import { temporaryFile } from '../harness/use-harness';
import { usePanel } from './use-panel';

const { open, openFullTab } = usePanel();

const gameNamed = async (controls) => (await controls.named('Game rules', 'combobox')).evaluate(({ value }) => value);

/** Waits until the panel's highest score is the one that the practice game's own solver finds. */
async function expectTopScore({ game, panel }) {
  const [top] = await game.plays('standard');
  const hasTop = ({ suggestions }) => Math.max(...suggestions.map(({ score }) => score)) === top.score;
  await panel.waitUntil(`a top play of ${top.score}`, hasTop);
  return top;
}

test.each([
  ['scrabble', 'grid', false],
  ['scrabble', 'web', false],
  ['wordfeud', 'canvas-only', false],
  ['wordfeud', 'layers', true],
  ['crossplay', 'older', false],
  ['crossplay', 'canvas', false],
])('%s is told and followed in the client %s (random layout: %s)', async (rules, client, randomLayout) => {
  const tab = await open({ rules, client, randomLayout, rack: 'HYMNALS', delay: 0 });
  const { scores } = await tab.game.playTurn(await expectTopScore(tab));
  await expectTopScore(tab);
  await tab.controls.waitForText(`You ${scores[0]}, them ${scores[1]}`);
  expect(await gameNamed(tab.controls)).toBe(rules);
  expect(await findViolations(tab.page, 'words-with-hints-panel')).toEqual([]);
});

test('the player is asked once about a board that fits two games, and can change the answer', async () => {
  const tab = await open({ rules: 'wordfeud', randomLayout: true, client: 'grid', rack: 'ROASTED', delay: 0 });
  const { controls } = tab;
  await controls.waitForText('Which game is this?');
  expect(await findViolations(tab.page, 'words-with-hints-panel')).toEqual([]);
  await controls.click('It is Wordfeud');
  const { score } = await expectTopScore(tab);

  await controls.choose('Game rules', 'scrabble');
  const bonus = RULES.scrabble.bingoBonus - RULES.wordfeud.bingoBonus;
  await tab.panel.waitUntil('Scrabble’s bonus', ({ suggestions }) =>
    suggestions.some((one) => one.score === score + bonus),
  );
});

test('a typed board takes the rules, the layout and the values of the game that is named', async () => {
  const controls = await openFullTab();
  await controls.drop(temporaryFile('board.txt', boardWith('CAT').join('\n')));
  await controls.choose('Rules', 'crossplay');
  await controls.type('Rack: type ? for a blank', 'VEXK???');
  await controls.click('Use this board');
  await controls.find('[data-suggestion]');
  expect(await gameNamed(controls)).toBe('crossplay');
  expect((await controls.all('[role=gridcell]', 'aria-label'))[0]).toContain('triple letter');
  expect(await controls.all('.rack [data-value]', 'data-value')).toEqual(['6', '1', '8', '6']);
});

test('with no board, Finder scores by the game that is picked', async () => {
  const controls = await openFullTab();
  await controls.click('Finder', 'tab');
  await (await controls.find('#view-Finder input')).type('HYMN');
  await controls.waitForText(/12\s+HYMN/);
  await controls.choose('Game rules', 'crossplay');
  await controls.waitForText(/11\s+HYMN/);
});
