import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emptyBoard } from '@/game/board';
import { boardWith } from '@/tests/support/boards';
import { temporaryFile, temporaryFolder } from '../harness/use-harness';
import { usePanel } from './use-panel';

const { openFullTab } = usePanel();

test('a board that is picked or dropped is shown as understood before it is used', async () => {
  const controls = await openFullTab();
  const understood = async () => (await controls.all('[aria-label="The board as understood"] .tile')).join('');
  const drop = (text, name) => controls.drop(temporaryFile(name, text));
  const folder = temporaryFolder();
  const cells = boardWith('CAT').map((row) => [...row].join('\t').replaceAll('.', ''));
  writeFileSync(join(folder, 'cells.txt'), `\ufeff${cells.join('\r\n')}`, 'utf16le');

  await controls.click('Type a board');
  await (await controls.find('input[name="board-file"]')).uploadFile(join(folder, 'cells.txt'));
  await controls.waitForText('Understood as 15 × 15, 3 tiles');
  expect(await understood()).toBe('CAT');

  await drop('%PDF-1.7', 'board.pdf');
  await controls.waitForText('Could not open board.pdf. The file is a PDF document');
  await drop(boardWith('DOG').slice(1).join('\n'), 'short.txt');
  await controls.waitForText('There are 14 rows of 15 squares');
  await controls.click('Undo');
  await controls.waitForText('Understood as 15 × 15, 3 tiles');

  await controls.click('Cancel');
  await drop(JSON.stringify({ board: boardWith('HAZe') }), 'board.json');
  expect(await controls.waitForText('4 tiles with 1 blank')).not.toContain('picture');
  expect(await understood()).toBe('HAZE');
  await controls.type('Rack: type ? for a blank', 'AEINRST');
  await controls.click('Use this board');
  await controls.find('[data-suggestion]');
  expect(await controls.all('.board .tile.blank')).toEqual(['E']);
});

async function openTyped(board, rack) {
  const controls = await openFullTab();
  await controls.drop(temporaryFile('board.json', JSON.stringify(board)));
  await controls.type('Rack: type ? for a blank', rack);
  await controls.click('Use this board');
  await controls.find('[data-suggestion]');
  return controls;
}

test('an empty board has the usual premiums, whichever the board before it had', async () => {
  const premiums = emptyBoard(15).with(0, 'Q......d......Q');
  const controls = await openTyped({ board: boardWith('CAT'), premiums }, 'AEINRST');
  const corner = async () => (await controls.all('[role=gridcell]', 'aria-label'))[0];
  expect(await corner()).toContain('quadruple word');

  await controls.clickInMenu('Type a board');
  await controls.click('Empty 15 × 15');
  await controls.click('Use this board');
  await controls.find('[aria-label^="row 8, column 9, plain square"]');
  expect(await corner()).toContain('plain square');
});

test('Backspace and Space act on the tile just typed, until the cursor is moved', async () => {
  const controls = await openTyped(boardWith('CATS'), 'AEINRST');
  const press = async (...keys) => {
    for (const key of keys) await controls.page.keyboard.press(key);
  };
  const middleRow = async () => (await controls.all('tr:nth-child(8) [role=gridcell]', 'data-letter')).join('');
  const expectRow = (letters) => expect.poll(middleRow).toBe(`.......${letters}....`);
  const expectRack = (tiles) => expect.poll(() => controls.all('.rack', 'data-rack')).toEqual([tiles]);

  await controls.clickSquare({ row: 7, col: 8 });
  await press('u', 'Space');
  await expectRow('CuTS');
  await press('b', 'Backspace', 'Backspace');
  await expectRow('C..S');
  await press('o', 'w', 'ArrowLeft', 'ArrowRight', 'Space');
  await expectRow('COWs');

  await controls.click('Tile 2: E');
  await press('o', 'Space');
  await expectRack('A?INRST');
  await press('u', 'Backspace');
  await expectRack('A?NRST');
  await press('ArrowRight', 'Backspace');
  await expectRack('A?NST');
});
