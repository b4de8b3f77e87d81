import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { withTiles } from '@/game/board';
import { APP_ADDRESS, waitUntilSavedForOffline } from '@/tests/support/browser/phone';
import { drawPhonePicture, FIRST_TURN, NEXT_TURN, OTHER_GAME } from '@/tests/support/phone-pictures';
import { temporaryFile } from '../harness/use-harness';
import { usePhone } from './use-phone';

const { harness, openPhone } = usePhone();

const pictureOf = (game, scale?) => temporaryFile('screenshot.png', drawPhonePicture(game, scale));

/** Does what a phone does with the app's manifest: it posts a form from outside the app. */
async function share({ page }, paths) {
  const { share_target: target } = await page.evaluate(async () => (await fetch('manifest.webmanifest')).json());
  await page.goto('about:blank');
  await page.setContent(`<form action="${APP_ADDRESS}${target.action}" method="${target.method}" enctype="${target.enctype}">
    <input type="file" name="${target.params.files[0].name}" multiple></form>`);
  await (await page.$('input')).uploadFile(...paths);
  await Promise.all([page.waitForNavigation(), page.$eval('form', (form) => form.submit())]);
}

test('a picked picture has its first word drawn, a tap draws another, and a reload keeps the turn', async () => {
  const phone = await openPhone();
  expect(await phone.findFaults()).toEqual([]);
  const [picker] = await Promise.all([phone.page.waitForFileChooser(), phone.tap('Pick a screenshot')]);
  await picker.accept([pictureOf(FIRST_TURN)]);
  await phone.waitForTurn(FIRST_TURN);
  const drawn = () => phone.all('.board .preview', 'aria-label');
  const first = await drawn();
  expect(first.length).toBeGreaterThan(0);
  expect(await phone.findFaults()).toEqual([]);
  await phone.tapOn(await phone.find('.good-word:last-child [data-suggestion]'));
  await expect.poll(drawn).not.toEqual(first);

  await phone.tap('More');
  await phone.tapOn(await phone.find('.row:last-child [data-suggestion]'));
  await phone.find('.row.pinned');
  expect(await phone.page.$eval('#view-Plays', ({ scrollTop }) => scrollTop)).toBeGreaterThan(200);
  expect(await (await phone.find('.board')).boundingBox()).toEqual({ x: 0, y: 48, width: 390, height: 390 });

  await phone.page.reload();
  await phone.waitForTurn(FIRST_TURN);
});

test('a square and a rack tile are corrected by touch, on the smallest screen', async () => {
  const phone = await openPhone({ screen: { width: 360, height: 640 } });
  await phone.pick(pictureOf(OTHER_GAME));
  await phone.waitForTurn(OTHER_GAME);
  const start = OTHER_GAME.board[7].indexOf('H');
  await phone.tapOn(await phone.square({ row: 8, col: start }));
  await phone.tap('Square above');
  await phone.tap('Blank');
  await phone.tap('M');
  expect(await phone.findFaults()).toEqual([]);
  await phone.tap('Done');

  const { x, y, height } = await (await phone.find('.rack .slot:nth-child(3)')).boundingBox();
  await phone.page.touchscreen.tap(x + 20, y + height / 2);
  await phone.tap('P');
  await phone.tap('O');
  await phone.tap('Tile 4: N');
  await phone.tap('Blank');
  expect(await phone.findFaults()).toEqual([]);
  expect(await (await phone.named('Done')).isIntersectingViewport({ threshold: 1 })).toBe(true);
  await phone.tap('Done');
  const corrected = { board: withTiles(OTHER_GAME.board, [{ row: 7, col: start, letter: 'm' }]), rack: 'AEO?RTL' };
  await phone.waitForTurn(corrected);
  expect(await phone.all('.letter-picker')).toEqual([]);

  // A new visit opens on the list of games.
  const next = await phone.page.browserContext().newPage();
  await next.goto(APP_ADDRESS);
  await next.locator('.start-screen .games button ::-p-text(MOUSE)').click();
  await next.waitForSelector('.rack[data-rack="AEO?RTL"]');
});

test('a square’s letters close with its screenshot, and a half-typed board outlasts a look elsewhere', async () => {
  const phone = await openPhone();
  await phone.pick(pictureOf(FIRST_TURN));
  await phone.tapOn(await phone.square({ row: 0, col: 0 }));
  await phone.find('.letter-picker');
  await phone.pick(pictureOf(NEXT_TURN));
  await phone.waitForTurn(NEXT_TURN);
  expect(await phone.all('.letter-picker')).toEqual([]);

  const typedRack = async () => {
    await phone.tap('Menu');
    await phone.tap('Type a board');
    return (await phone.named('Rack: type ? for a blank', 'textbox')).evaluate(({ value }) => value);
  };
  await typedRack();
  await phone.type('Rack: type ? for a blank', 'QI');
  await phone.tap('Tiles', 'tab');
  expect(await typedRack()).toBe('QI');
  await phone.tap('Cancel');
  expect(await typedRack()).toBe(NEXT_TURN.rack);
});

test('several pictures each find their game, in any order, and one that cannot be read is named', async () => {
  const phone = await openPhone();
  await phone.pick(
    pictureOf(NEXT_TURN),
    temporaryFile('cat.png', 'not a picture'),
    pictureOf(OTHER_GAME),
    pictureOf(FIRST_TURN),
  );
  await phone.waitForText('Read 3 of 4 pictures.\nCould not read cat.png. The file is not a picture.');
  await phone.waitForTurn(NEXT_TURN);
  await phone.tap('See your games');
  await expect.poll(() => phone.all('#view-Games .games li')).toHaveLength(2);
});

test('a shared picture is read and reaches no server, and an empty share says so', async () => {
  const phone = await openPhone();
  await waitUntilSavedForOffline(phone.page);
  await share(phone, [pictureOf(FIRST_TURN)]);
  await phone.waitForTurn(FIRST_TURN);
  expect(phone.page.url()).toBe(APP_ADDRESS);
  await phone.waitUntilStored();

  await share(phone, []);
  await phone.waitForText('No picture came with that share.');
  expect(await phone.findFaults()).toEqual([]);
  await phone.tap('Back to the earlier board');
  await phone.waitForTurn(FIRST_TURN);
  expect(harness().server.requests.filter((address) => address.includes('share'))).toEqual([]);
});

test('the Paste button takes a picture, and says when there is none', async () => {
  const phone = await openPhone();
  const { page } = phone;
  await page
    .browserContext()
    .overridePermissions(new URL(APP_ADDRESS).origin, ['clipboard-read', 'clipboard-sanitized-write']);
  await page.evaluate(() => navigator.clipboard.writeText('hello'));
  await phone.tap('Paste');
  await phone.waitForText('There is no picture to paste.');
  await page.evaluate(async (base64) => {
    const blob = new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], { type: 'image/png' });
    await navigator.clipboard.write([new ClipboardItem({ [blob.type]: blob })]);
  }, drawPhonePicture(OTHER_GAME).toString('base64'));
  await phone.tap('Paste a screenshot');
  await phone.waitForTurn(OTHER_GAME);
});

test('a huge picture reaches the reader shrunk, and one that cannot be decoded loses nothing', async () => {
  const phone = await openPhone();
  await phone.page.evaluate(`{
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] === 'readPicture') window.sent = message.argumentList[0].value;
      post.call(this, message, ...rest);
    };
  }`);
  await phone.pick(pictureOf(FIRST_TURN, 7));
  await phone.waitForTurn(FIRST_TURN);
  expect(await phone.page.evaluate('createImageBitmap(sent).then((it) => it.width * it.height)')).toBeLessThan(
    6_010_000,
  );

  const damaged = drawPhonePicture(OTHER_GAME);
  await phone.pick(temporaryFile('damaged.png', damaged.fill(7, 24, 29)));
  await phone.waitForText('The picture is damaged');
  await phone.goBack();
  await phone.waitForTurn(FIRST_TURN);
});

test('the workers stop while the app is hidden, and the next picture is read', async () => {
  const hurry = 'const wait = setTimeout; setTimeout = (run, ms) => wait(run, ms === 30_000 ? 50 : ms)';
  const phone = await openPhone({ prepare: (page) => page.evaluateOnNewDocument(hurry) });
  await phone.pick(pictureOf(FIRST_TURN));
  await phone.waitForTurn(FIRST_TURN);
  await waitFor('four shard workers and the picture worker', () => phone.page.workers().length === 5);
  await (await phone.page.browserContext().newPage()).bringToFront();
  await waitFor('the workers to stop', () => phone.page.workers().length === 0);
  await phone.page.bringToFront();
  await phone.pick(pictureOf(NEXT_TURN));
  await phone.waitForTurn(NEXT_TURN);
});
