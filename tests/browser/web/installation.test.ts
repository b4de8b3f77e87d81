import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { WEB_FOLDER } from '@/cli/web-folder';
import { APP_ADDRESS, serveWebApp, waitUntilSavedForOffline } from '@/tests/support/browser/phone';
import { drawPhonePicture, FIRST_TURN } from '@/tests/support/phone-pictures';
import { sum } from '@/utils/statistics';
import { temporaryFile, temporaryFolder } from '../harness/use-harness';
import { Phone, usePhone } from './use-phone';

const { harness, openPhone } = usePhone();

const serveFile = sirv(WEB_FOLDER, { dev: true });
/** Leaves the requests that match to `otherwise`. */
const serveAllBut = (pattern, otherwise) =>
  harness().server.mount(APP_ADDRESS, (request, response) =>
    (pattern.test(request.url) ? otherwise : serveFile)(request, response),
  );
const cutOff = ({ socket }) => socket.destroy();
const picture = () => temporaryFile('screenshot.png', drawPhonePicture(FIRST_TURN));

test('the first screen needs at most 300 kB, the rest shows progress, and then a turn is played offline', async () => {
  const held = [];
  const firstFiles = /^\/(?:$|assets\/index-|icon\/192|manifest)/;
  const phone = await openPhone({
    prepare: () => serveAllBut({ test: (url) => !firstFiles.test(url) }, (...request) => held.push(request)),
  });
  await phone.named('Pick a screenshot');
  const paths = readdirSync(WEB_FOLDER, { recursive: true }).filter((path) =>
    firstFiles.test(`/${path}`.replaceAll('\\', '/')),
  );
  const sizes = ['index.html', ...paths].map((path) => gzipSync(readFileSync(join(WEB_FOLDER, path))).length);
  expect(sum(sizes)).toBeLessThan(300_000);

  serveAllBut(/extended/, (...request) => held.push(request));
  for (const request of held.splice(0)) serveFile(...request);
  await waitFor('the last dictionary to be asked for', () => held.length > 0);
  await waitFor('progress', () => phone.page.$eval('.saving progress', ({ value }) => value > 0.1 && value < 1));
  expect(await phone.findFaults()).toEqual([]);
  for (const request of held.splice(0)) serveFile(...request);
  await waitUntilSavedForOffline(phone.page);
  await expect.poll(() => phone.all('.saving')).toEqual([]);

  serveAllBut(/./, cutOff);
  await (await phone.page.createCDPSession()).send('Network.clearBrowserCache');
  await phone.page.reload();
  await phone.pick(picture());
  await phone.waitForTurn(FIRST_TURN);
  await phone.find('.good-word .definition i');
  await phone.tap('Options');
  await (await phone.find('input[name=added]')).uploadFile(temporaryFile('words.txt', 'zzyzx\nqwerty'));
  await phone.tapOn(await phone.find('dialog .primary:enabled'));
  await phone.find('.chips ::-p-text(ZZYZX)');
});

test('a download that is cut off is named, takes no other dictionary, and can be tried again', async () => {
  const phone = await openPhone({ prepare: () => serveAllBut(/current\.bin/, cutOff) });
  await phone.waitForText('The app could not be saved for use offline.');
  await phone.tap('Try a sample');
  expect(await phone.waitForText('Part of the app is not downloaded yet.')).not.toContain('damaged');
  serveWebApp(harness());
  await phone.tapOn(await phone.find('.installation .button'));
  await waitUntilSavedForOffline(phone.page);
  await phone.tap('Try again');
  await phone.find('[data-suggestion]');
});

test('an update is offered and not forced, and the old version keeps its own files until it is taken', async () => {
  const phone = await openPhone();
  await waitUntilSavedForOffline(phone.page);

  // The next version's dictionaries lie in another folder, as they do whenever one has changed.
  const next = temporaryFolder();
  const assets = readdirSync(join(WEB_FOLDER, 'assets'));
  const [script, worker, dictionaries] = [/^index-.*js$/, /^picture/, /^dictionaries-/].map((name) =>
    assets.find((one) => name.test(one)),
  );
  const renamed = (text) =>
    text
      .replaceAll(script, 'index-next.js')
      .replaceAll(worker, 'picture-next.js')
      .replaceAll(dictionaries, 'dictionaries-next');
  for (const name of readdirSync(WEB_FOLDER).filter((one) => one !== 'assets'))
    cpSync(join(WEB_FOLDER, name), join(next, name), { recursive: true });
  for (const name of assets)
    cpSync(join(WEB_FOLDER, 'assets', name), join(next, 'assets', renamed(name)), { recursive: true });
  for (const path of ['index.html', 'service-worker.js', 'assets/index-next.js', 'assets/picture-next.js']) {
    const text = renamed(readFileSync(join(next, path), 'utf8'));
    writeFileSync(join(next, path), text.replace(/"revision":"\w+"/g, '"revision":"next"'));
  }
  serveWebApp(harness(), next);

  const scriptOf = ({ page }) => page.$eval('script', ({ src }) => src.split('/').at(-1));
  await phone.page.evaluate('navigator.serviceWorker.ready.then((it) => void it.update())');
  await phone.waitForText('A new version is ready.');
  expect(await phone.findFaults()).toEqual([]);
  await phone.tap('Later');
  await phone.page.reload();
  await phone.pick(picture());
  await phone.waitForTurn(FIRST_TURN);
  expect(await scriptOf(phone)).toBe(script);
  await phone.waitUntilStored();

  const other = new Phone(await phone.page.browserContext().newPage());
  await other.page.goto(APP_ADDRESS);
  await other.find('.workspace');
  await phone.page.bringToFront();
  await phone.tap('Update');
  for (const tab of [phone, other])
    await waitFor('the new version', async () => (await scriptOf(tab)) === 'index-next.js');
  await phone.waitForTurn(FIRST_TURN);
});

test('it can be installed, and neither its page nor its workers may reach another origin', async () => {
  const { browser, server } = harness();
  serveWebApp(harness());
  // Chrome installs nothing from a private window, which each other test has.
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  await page.goto(APP_ADDRESS);
  await waitUntilSavedForOffline(page);
  expect((await session.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);

  await page.reload();
  await waitFor('the workers', () => page.workers().length === 5);
  const reach = 'fetch("https://elsewhere.test/", { mode: "no-cors" }).then(() => "reached", () => "refused")';
  for (const context of [page, ...page.workers()]) expect(await context.evaluate(reach)).toBe('refused');
  expect(server.requests).not.toContain('https://elsewhere.test/');
  await page.goto('about:blank');
  await session.send('Storage.clearDataForOrigin', { origin: new URL(APP_ADDRESS).origin, storageTypes: 'all' });
});
