import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { ANSWER_EVENT, QUESTION_EVENT } from '@/reading/game-object/channel';
import { recordReadStatuses } from './harness/read-statuses';
import { advanceReaders } from './harness/readers-clock';
import { expectTopPlay, useHarness } from './harness/use-harness';

const harness = useHarness();

test('the scores come from the game object, and its secrets are left alone', async () => {
  const readStatuses = await recordReadStatuses(harness(), 'game.html');
  const tab = await harness().openGame({ gameObject: true, seed: 21 });
  const frame = await tab.game.frame();
  const answers = await frame.evaluateHandle((name) => {
    const heard = [];
    document.addEventListener(name, ({ detail }) => heard.push(detail));
    return heard;
  }, ANSWER_EVENT);
  const { scores } = await tab.game.playTurn();
  await readStatuses.waitUntil(
    ({ reader, reading }) => reader === 'game-object' && reading.scores?.join() === scores.join(),
  );

  expect(await frame.evaluate(() => window.practice.peeks)).toEqual([]);
  const fields = new Set((await answers.jsonValue()).flatMap((answer) => answer.match(/"\w+"(?=:)/g)));
  expect([...fields].sort().join().replaceAll('"', '')).toBe('from_x,from_y,moves,scores,text,to_x,to_y,turn');
});

test('forged, malformed and huge answers change nothing', async () => {
  const tab = await harness().openGame({ seed: 22, size: 11 });
  await tab.game.playTurn();
  const { suggestions } = await expectTopPlay(tab, 'web-client');
  const frame = await tab.game.frame();
  const forgeries = [
    `'[{"moves":[{"from_x":5,"from_y":5,"to_x":6,"to_y":5,"text":"49,14,"}],"scores":[900,0]}]'`,
    `'[{"moves":[],"scores":[900,0]},{"moves":[{"from_x":-1,"text":{}}]},null,{"__proto__":{"moves":[]}}]'`,
    `'['.repeat(200000)`,
    `'x'.repeat(50e6)`,
    `({ length: 1, toString() { throw new Error('no') } })`,
  ];
  for (const forgery of forgeries) {
    await frame.evaluate(`{
      const forge = () => document.dispatchEvent(new CustomEvent('${ANSWER_EVENT}', { detail: ${forgery} }));
      forge();
      window.forging?.abort();
      window.forging = new AbortController();
      window.wasAsked = false;
      addEventListener('${QUESTION_EVENT}', () => { wasAsked = forge() }, { capture: true, signal: forging.signal });
    }`);
    await waitFor('a question', () => advanceReaders(frame, 1000).then(() => frame.evaluate('wasAsked')));
    await advanceReaders(frame, 500);
    expect((await expectTopPlay(tab, 'web-client')).suggestions).toHaveLength(suggestions.length);
  }
  await tab.game.playTurn();
  await expectTopPlay(tab, 'web-client');
});

test('a record that stops matching the screen is dropped', async () => {
  const tab = await harness().openGame({ gameObject: true, seed: 23, size: 11 });
  await tab.game.playTurn();
  await expectTopPlay(tab, 'game-object');
  await (await tab.game.frame()).evaluate(() => {
    const { Manager } = window.wwf.game;
    const frozen = Manager.getGames();
    Manager.getGames = () => frozen;
  });
  await tab.game.playTurn();
  expect((await expectTopPlay(tab, 'web-client')).reader).toBe('web-client');
});
