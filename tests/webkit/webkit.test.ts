// The web app in Safari's engine. Each test goes on from the one before.
import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { WEB_FOLDER } from '@/cli/web-folder';
import { temporaryFile } from '@/tests/browser/harness/use-harness';
import { drawPhonePicture, FIRST_TURN, NEXT_TURN } from '@/tests/support/phone-pictures';
import { startWebKit } from './start-webkit';

const PATH = '/family/hints/';
const serveFile = sirv(WEB_FOLDER, { dev: true });
const strays = [];
const server = createServer((request, response) => {
  if (!request.url.startsWith(PATH)) strays.push(request.url);
  serveFile(Object.assign(request, { url: request.url.slice(PATH.length - 1) }), response);
});
let webKit: Awaited<ReturnType<typeof startWebKit>>;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  webKit = await startWebKit();
  await webKit.send('window/rect', { width: 450, height: 900 });
  await webKit.send('url', { url: `http://127.0.0.1:${server.address().port}${PATH}` });
});
afterAll(async () => {
  server.close();
  await webKit?.close();
});

const click = async (xpath) => webKit.send(`${await webKit.find(xpath)}/click`, {});
const clickButton = (name) => click(`//button[normalize-space()="${name}" or @aria-label="${name}"]`);
const waitForText = (text) => webKit.find(`//*[text()[contains(., "${text}")]]`);

async function pick(game, scale?) {
  const text = temporaryFile('screenshot.png', drawPhonePicture(game, scale));
  await webKit.send(`${await webKit.find('//input[@aria-label="Screenshot"]')}/value`, { text });
}

async function waitForTurn({ board, rack }) {
  const shown = `[...document.querySelectorAll('.board td')].map((cell) => cell.dataset.letter).join('')`;
  await waitFor(
    'the board',
    () => webKit.evaluate(shown),
    (letters) => letters === board.join(''),
  );
  await webKit.find(`//*[@data-rack="${rack}"]`);
  await webKit.find('//td[contains(@class, "preview")]');
  await webKit.find('//p[@class="definition"]/i');
}

test('the first screen warns that Safari may clear its storage', async () => {
  await waitForText('Safari may delete your games');
  expect(await webKit.evaluate('document.querySelector(".start-screen h2").textContent')).toBe(
    'Get words for your turn',
  );
});

test('a picture is read, and its first word is drawn on a board that fills the width', async () => {
  await pick(FIRST_TURN);
  await waitForTurn(FIRST_TURN);
  expect(await webKit.evaluate('innerWidth - document.querySelector(".board").offsetWidth')).toBe(0);
});

test('a rack tile is corrected from the picker, and a reload keeps that', async () => {
  await click('//*[@data-rack]//button');
  await clickButton('M');
  await clickButton('Done');
  const corrected = { ...FIRST_TURN, rack: `M${FIRST_TURN.rack.slice(1)}` };
  await waitForTurn(corrected);
  await clickButton('Options');
  await webKit.find('//*[@class="options"]//*[@class="game-card"]');
  await webKit.send('refresh', {});
  await waitForTurn(corrected);
});

test('offline, a huge picture is read, look-ahead ends, and Back leads to the games', async () => {
  await waitFor('the app to be saved', () =>
    webKit.evaluate('navigator.serviceWorker.controller?.state === "activated"'),
  );
  expect(strays).toEqual([]);
  server.close();
  server.closeAllConnections();
  await webKit.send('refresh', {});
  await pick(NEXT_TURN, 6);
  await waitForTurn(NEXT_TURN);
  await clickButton('More');
  await webKit.find('//progress[@aria-label="Looking ahead"]');
  await waitFor('look-ahead to end', () => webKit.evaluate('!document.querySelector("progress")'));
  expect(await webKit.evaluate('document.body.innerText')).not.toContain('failed');

  await webKit.evaluate('history.go(-2)');
  await waitForText('Your latest games');
  expect(await webKit.evaluate('document.querySelectorAll(".games li").length')).toBe(1);
});
