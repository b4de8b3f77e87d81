import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import released from '@/tests/fixtures/stored-1f3565c.json';
import { APP_ADDRESS, waitUntilSavedForOffline } from '@/tests/support/browser/phone';
import { drawPhonePicture, FIRST_TURN, OTHER_GAME } from '@/tests/support/phone-pictures';
import { storedGames } from '../games/stored-games';
import { storeReleased } from '../harness/storage';
import { temporaryFile, temporaryFolder } from '../harness/use-harness';
import { OptionsPage } from '../options/options-page';
import { usePhone } from './use-phone';

const { harness, openPhone } = usePhone();

const pictureOf = (game) => temporaryFile('screenshot.png', drawPhonePicture(game));

async function saveBackup({ page }, press) {
  const downloadPath = temporaryFolder();
  const session = await page.browser().target().createCDPSession();
  const browserContextId = page.browserContext().id;
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath, browserContextId });
  await press('Save a backup');
  const name = await waitFor('the download', () => readdirSync(downloadPath).find((file) => file.endsWith('.json')));
  return join(downloadPath, name);
}

test('a backup brings games, words and lists from the extension, and takes a new game back', async () => {
  await storeReleased(harness(), released);
  const options = await OptionsPage.open(harness());
  const fromExtension = await saveBackup(options, (name) => options.click(name));

  const phone = await openPhone();
  await phone.tap('Options');
  await (await phone.find('input[name=backup]')).uploadFile(fromExtension);
  await phone.find('.outcome ::-p-text(Added 3 games, 3 words and the list mine.txt.)');
  await phone.tap('Done');
  await phone.waitForText('You won, 472 to 365');
  await phone.pick(pictureOf(FIRST_TURN));
  await waitFor('the board', async () => (await phone.board()) === FIRST_TURN.board.join(''));
  await phone.tap('Options');
  await expect.poll(() => phone.all('.options .games li'), { timeout: 20_000 }).toHaveLength(4);
  const fromPhone = await saveBackup(phone, (name) => phone.tap(name));

  await options.page.bringToFront();
  await options.pickPath(fromPhone, 'backup');
  await options.waitForText('You already had 3 of its games.');
  expect(await storedGames(harness())).toHaveLength(4);
});

test('full storage is named and loses no game, and the waiting one is stored once there is room', async () => {
  const phone = await openPhone();
  await waitUntilSavedForOffline(phone.page);
  const session = await phone.page.createCDPSession();
  const origin = new URL(APP_ADDRESS).origin;
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await phone.pick(pictureOf(FIRST_TURN));
  await phone.waitForText('This game is not being remembered. The browser’s storage is full.');
  await phone.waitForTurn(FIRST_TURN);
  expect(await phone.findFaults()).toEqual([]);

  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await phone.pick(pictureOf(OTHER_GAME));
  await phone.waitForTurn(OTHER_GAME);
  await phone.tap('Options');
  await expect.poll(() => phone.all('.options .games li'), { timeout: 20_000 }).toHaveLength(2);
});

test('it asks the browser to keep the first game, and warns only in Safari’s own tabs', async () => {
  const noteAsking = 'navigator.storage.persist = async () => (window.wasAsked = true)';
  const phone = await openPhone({ prepare: (page) => page.evaluateOnNewDocument(noteAsking) });
  expect(await phone.waitForText('Try a sample')).not.toContain('Safari');
  await phone.pick(pictureOf(OTHER_GAME));
  await waitFor('the request', () => phone.page.evaluate('window.wasAsked'));

  await phone.tap('Clear');
  await phone.page.setUserAgent({
    userAgent:
      'Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.1 Mobile/15E148 Safari/604.1',
  });
  await phone.page.reload();
  await phone.waitForText(/Safari may delete your games after 7 days.*Add to Home Screen/);
  expect(await phone.findFaults()).toEqual([]);
});
