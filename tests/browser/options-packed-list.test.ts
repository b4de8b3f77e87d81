import { TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { expect, test } from 'vitest';
import { useHarness } from './harness/use-harness';
import { OptionsPage } from './options/options-page';

const harness = useHarness();

test('a zipped list is unpacked, and the preview asks between its keys and their lists', async () => {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
  await writer.add('pets.json', new TextReader('{"data": {"cat": ["feline", "puss"], "dog": ["hound"]}}'));
  const options = await OptionsPage.open(harness());
  await options.pick('pets.zip', await writer.close());
  await options.waitForText('which may be more words');
  await options.click('The keys', 'radio');
  const shown = await options.waitForText('"pets.json" was taken from the archive');
  expect(shown).toContain('CAT, DOG');
  expect(shown).toContain("of the file's text");
});
