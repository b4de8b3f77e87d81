import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { readGcg } from '@/game/gcg/read-gcg';
import { writeGcg } from '@/game/gcg/write-gcg';
import { boardOf } from '@/game/record';
import { entriesToReview } from '@/game/review';
import { rememberedGame } from '@/protocol/game-shapes';
import { withImportedGame } from '@/session/import-game';
import { NEW_SESSION } from '@/session/state';
import { playedRecord, withGap } from './records';

const FILES = [
  ...readdirSync('tests/fixtures/gcg').map((name) => readFileSync(`tests/fixtures/gcg/${name}`, 'utf8')),
  readFileSync('tests/fixtures/game-1f3565c.gcg', 'utf8'),
  writeGcg(withGap(playedRecord(4), 2, 5)),
];
const ODD_TOKENS = [
  '',
  '\n',
  '()',
  '(',
  '--',
  '-',
  '-0',
  '-7',
  '+0',
  '0',
  '(time)',
  '(challenge)',
  '99Z',
  'A0',
  '_',
  ':',
];

/** A file is refused with a sentence, or gives a game that can be reviewed, stored and exported. */
function isRead(bytes) {
  const { ok, record, problem } = readGcg(bytes);
  if (!ok) {
    expect(problem.message).toMatch(/^\P{C}+\.$/u);
    return false;
  }
  expect(entriesToReview(record)).toHaveLength(record.entries.length);
  expect(v.is(rememberedGame, withImportedGame(NEW_SESSION, record, false, 0).games[0])).toBe(true);
  expect(boardOf(readGcg(Buffer.from(writeGcg(record))).record)).toEqual(boardOf(record));
  return true;
}

test('any bytes are refused', () => {
  fc.assert(
    fc.property(fc.uint8Array({ size: 'medium' }), (bytes) => !isRead(bytes)),
    { seed: 1, numRuns: 200 },
  );
});

test.each([
  ['characters', '', fc.string({ unit: 'binary', maxLength: 1 })],
  ['words', ' ', fc.constantFrom(...ODD_TOKENS)],
  ['lines', '\n', fc.constantFrom('', '#player1 x', '>ann: () +0 0', '>bob: - 0 27')],
])('a file with some %s changed or repeated is read or refused', (_, separator, odd) => {
  const place = fc.noBias(fc.nat());
  const changes = fc.array(fc.tuple(place, fc.oneof(odd, place)), { minLength: 1, maxLength: 2 });
  const outcomes = new Set();
  const check = (text, pairs) => {
    const parts = text.split(separator);
    for (const [at, part] of pairs)
      parts[at % parts.length] = typeof part === 'string' ? part : parts[part % parts.length];
    outcomes.add(isRead(Buffer.from(parts.join(separator))));
  };
  fc.assert(fc.property(fc.constantFrom(...FILES), changes, check), { seed: 1, numRuns: 150 });
  expect(outcomes).toEqual(new Set([true, false]));
});

test.each(['\n', ' ', '(', '>', '> a', ':', '1 ', '\r', '#note x\n'])('%j repeated to the limit is refused', (unit) => {
  expect(isRead(Buffer.from(`>a: ${unit.repeat(999_000 / unit.length)}`))).toBe(false);
});
