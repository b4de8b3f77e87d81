import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import { boardWith, MIDGAME } from '@/tests/support/boards';
import { findGhosts } from '@/tests/support/browser/shadow-roots';
import { listenAsPage } from '../harness/listen-as-page';
import { temporaryFile, temporaryFolder } from '../harness/use-harness';
import { usePanel } from '../panel/use-panel';

const { harness, openSolved } = usePanel();

test('the page sees two empty elements, and cannot select their text', async () => {
  const { controls, game, page } = await openSolved();
  await controls.waitUntilSettled();
  const frame = await game.frame();
  await waitFor('ghost tiles', async () => (await findGhosts(frame))[0]);
  for (const [where, name] of [
    [page, 'words-with-hints-panel'],
    [frame, 'words-with-hints-ghosts'],
  ]) {
    const seen = await where.$eval(name, ({ shadowRoot, outerHTML }) => [shadowRoot, outerHTML]);
    expect(seen).toEqual([null, `<${name} popover="manual"></${name}>`]);
  }
  const selected = await page.evaluate(() => {
    window.find('HAZE');
    getSelection().modify('extend', 'forward', 'paragraph');
    return String(getSelection());
  });
  expect(selected).not.toContain('HAZE');
});

test('the page hears nothing that is typed, pasted, dropped or exported', async () => {
  const { controls, game, page, panel } = await openSolved();
  await game.waitUntilLaidOut();
  // Reaching beyond the viewport resizes the page, and the game's frame is then not painted in time.
  const picture = await page.screenshot({
    clip: { x: 0, y: 0, width: 970, height: 820 },
    captureBeyondViewport: false,
  });
  const heard = await listenAsPage(page);
  await controls.click('Finder', 'tab');
  await controls.type('Your tiles', 'fjo');
  const session = await page.createCDPSession();
  await session.send('Input.imeSetComposition', { text: 'rd', selectionStart: 2, selectionEnd: 2 });
  await session.send('Input.insertText', { text: 'rd' });
  await controls.find('[data-found]::-p-text(FJORD)');

  const folder = temporaryFolder();
  const browser = await harness().browser.target().createCDPSession();
  await browser.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  await controls.click('Games', 'tab');
  await (await controls.find('.games button')).click();
  await controls.click('Export GCG');
  await waitFor('the download', () => readdirSync(folder).some((file) => file.endsWith('.gcg')));
  expect(await page.evaluate(() => frames.length)).toBe(1);

  await controls.paste(picture);
  await panel.waitUntil('the picture', ({ reader }) => reader === 'picture');
  await controls.drop(temporaryFile('board.txt', boardWith('CAT').join('\n')));
  await controls.waitForText('Understood as 15 × 15, 3 tiles');
  expect(await heard()).toEqual([]);
});

test('a script can neither paste nor correct, even if it holds the panel’s elements', async () => {
  const { controls, page, panel } = await openSolved();
  await controls.waitUntilSettled();
  await controls.clickSquare({ row: 0, col: 0 });
  const premium = await controls.named('Bonus square', 'combobox');
  const before = await controls.all('.board td', 'aria-label');
  const [square] = await (await controls.find('.board')).$$('td');
  await square.focus();
  await page.evaluate(
    (cell, field, text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'board.txt'));
      const facts = { bubbles: true, cancelable: true, key: 'q', clipboardData: transfer, dataTransfer: transfer };
      for (const target of [document, cell.getRootNode().host, cell]) {
        target.dispatchEvent(new KeyboardEvent('keydown', facts));
        target.dispatchEvent(new ClipboardEvent('paste', facts));
        target.dispatchEvent(new DragEvent('drop', facts));
      }
      field.value = 'Q';
      field.dispatchEvent(new Event('change', facts));
      for (const button of cell.getRootNode().querySelectorAll('button')) button.click();
    },
    square,
    premium,
    boardWith('CAT').join('\n'),
  );
  // The player's own click is answered after anything that the script has set going.
  await controls.click('Filter');
  await controls.named('Length', 'combobox');
  expect(await controls.all('.board td', 'aria-label')).toEqual(before);
  expect(await controls.all('textarea')).toEqual([]);
  expect((await panel.state()).board).toEqual(MIDGAME.board);
});

test('a script that types into the focused field gets no answer', async () => {
  const { controls, page } = await openSolved();
  await controls.click('Finder', 'tab');
  await controls.click('Your tiles', 'textbox');
  await page.evaluate(() => document.execCommand('insertText', false, 'fjord'));
  await controls.click('Filter');
  await controls.named('Length', 'combobox');
  expect(await controls.all('[data-finder-status]')).toEqual([expect.stringContaining('Words appear as you type')]);
});

test('a button that the player clicks still opens the file picker', async () => {
  const { controls, page } = await openSolved();
  await controls.clickInMenu('Type a board');
  const button = await controls.find('button:has(+ input[name=board-file])');
  const [chooser] = await Promise.all([page.waitForFileChooser(), button.click()]);
  await chooser.accept([temporaryFile('board.txt', boardWith('CAT').join('\n'))]);
  await controls.waitForText('Understood as 15 × 15, 3 tiles');
});
