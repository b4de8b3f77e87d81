import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { SETTINGS_FORMAT } from '@/platform/settings';
import { openStored } from '@/platform/stored-item';

const { defaults } = SETTINGS_FORMAT;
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

test('nothing stored, or a missing field, is no fault', () => {
  expect(open(undefined)).toEqual({ value: defaults });
  expect(open({ version: 1, value: { hints: true } })).toEqual({ value: { ...defaults, hints: true } });
});

test('one damaged field loses no other', () => {
  const { value, notice } = open({ version: 1, value: { dictionary: 'extended', suggestionCount: -1 } });
  expect([value, notice.code]).toEqual([{ ...defaults, dictionary: 'extended' }, 'stored-damaged']);
});

test('a newer version is told from damage, whatever its shape', () => {
  expect(open({ version: 2, other: [] })).toMatchObject({ value: defaults, notice: { code: 'stored-newer' } });
});

test('anything stored gives sound settings', () => {
  const fields = fc.dictionary(fc.constantFrom(...Object.keys(defaults), '__proto__', 'constructor'), fc.jsonValue());
  const stored = fc.oneof(fc.jsonValue(), fc.record({ version: fc.constant(1), value: fields }));
  fc.assert(
    fc.property(stored, (raw) => v.is(v.strictObject(SETTINGS_FORMAT.fields), open(raw).value)),
    { seed: 1, numRuns: 300 },
  );
});
