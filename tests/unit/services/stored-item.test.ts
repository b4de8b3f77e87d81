import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { SETTINGS_FORMAT } from '@/services/storage/settings';
import { openStored, readItem, updateItem } from '@/services/storage/stored-item';
import released from '@/tests/fixtures/stored-baec953.json';
import { memoryArea } from '@/tests/support/memory-area';

/** A player whose settings are from a release keeps the full list. */
const defaults = { ...SETTINGS_FORMAT.defaults, help: 'best' };
const open = (raw) => openStored(SETTINGS_FORMAT, raw);

test('settings of format 1 open whole', () => {
  const value = {
    dictionary: 'everyday',
    addImported: true,
    automatic: false,
    suggestionCount: 25,
    ranking: 'score',
    lookAhead: false,
    hints: true,
    collapsed: true,
  };
  expect(open({ version: 1, value })).toEqual({ value: { ...defaults, ...value } });
});

test('the settings that the first release stored keep their choices, and gain the later ones', () => {
  const { settings } = released['storage.local'];
  const added = {
    sureOnly: false,
    hintTarget: 'best',
    ghostFirstPlay: true,
    smallBoard: 'auto',
    side: 'right',
    width: null,
  };
  expect(open(settings)).toEqual({ value: { ...defaults, ...settings.value, ...added } });
  expect(SETTINGS_FORMAT.migrations[1](settings.value)).toEqual({ ...settings.value, ...added });
});

test.each([1, 2])('a later setting that is stored under format %i is kept', (version) => {
  const value = { side: 'left', width: 500, ghostFirstPlay: false };
  expect(open({ version, value })).toEqual({ value: { ...defaults, ...value } });
});

test('each migration from the stored version on runs once, in order', () => {
  const append = (digit) => (fields) => ({ suggestionCount: fields.suggestionCount * 2 + digit });
  const format = { ...SETTINGS_FORMAT, version: 3, migrations: { 1: append(0), 2: append(1) } };
  const countFrom = (version) => openStored(format, { version, value: { suggestionCount: 5 } }).value.suggestionCount;
  expect([1, 2, 3].map(countFrom)).toEqual([21, 11, 5]);
});

test('nothing stored, or a missing field, is no fault', () => {
  expect(open(undefined)).toEqual({ value: { ...defaults, help: 'good' } });
  expect(open({ version: 1, value: { hints: true } })).toEqual({ value: { ...defaults, hints: true } });
});

test('one damaged field loses no other', () => {
  const { value, notice } = open({ version: 1, value: { dictionary: 'extended', suggestionCount: -1 } });
  expect([value, notice.code]).toEqual([{ ...defaults, dictionary: 'extended' }, 'stored-damaged']);
});

test('a newer version is told from damage, whatever its shape', () => {
  expect(open({ version: 4, other: [] })).toMatchObject({
    value: SETTINGS_FORMAT.defaults,
    notice: { code: 'stored-newer' },
  });
});

test('anything stored gives sound settings', () => {
  const fields = fc.dictionary(fc.constantFrom(...Object.keys(defaults), '__proto__', 'constructor'), fc.jsonValue());
  const stored = fc.oneof(fc.jsonValue(), fc.record({ version: fc.constantFrom(1, 2), value: fields }));
  fc.assert(
    fc.property(stored, (raw) => v.is(v.strictObject(SETTINGS_FORMAT.fields), open(raw).value)),
    { seed: 1, numRuns: 300 },
  );
});

test('each set of rules has its own dictionary, and shares the other settings', async () => {
  const area = memoryArea({ settings: { version: 2, value: { dictionary: 'everyday', side: 'left' } } });
  await updateItem(area, SETTINGS_FORMAT, (value) => ({ ...value, addImported: true, hints: true }), 'scrabble');
  await updateItem(area, SETTINGS_FORMAT, (value) => ({ ...value, width: 400 }));
  const shared = { side: 'left', hints: true, width: 400 };
  expect((await readItem(area, SETTINGS_FORMAT)).value).toEqual({ ...defaults, ...shared, dictionary: 'everyday' });
  expect((await readItem(area, SETTINGS_FORMAT, 'scrabble')).value).toEqual({
    ...defaults,
    ...shared,
    dictionary: 'standard',
    addImported: true,
  });
});
