import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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
