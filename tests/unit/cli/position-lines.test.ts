import { Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linesOf } from '@/cli/input-lines';
import { positionOfLine, queryOfLine } from '@/cli/line-fields';
import { boardWith } from '@/tests/support/boards';

const SEEDED = { seed: 1, numRuns: 300 };

async function linesIn(chunks) {
  const lines = [];
  for await (const line of linesOf(Readable.from(chunks))) lines.push(line);
  return lines;
}

test('any bytes give the same lines, however they are cut into chunks', async () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 10, 13, 0xfe, 0xff));
  const chunks = fc.array(fc.array(byte).map((bytes) => Buffer.from(bytes)));
  const check = async (cut) => {
    const lines = await linesIn(cut);
    expect(lines).toEqual(await linesIn([Buffer.concat(cut)]));
    expect(lines.join('')).not.toMatch(/[\r\n]/);
  };
  await fc.assert(fc.asyncProperty(chunks, check), SEEDED);
});

test('any value in a field gives a position, or an error that was written for the user', () => {
  const names =
    'board rack premiums scores scorelessTurns unusualTiles pending unsure unsureRack tilesLeft blanksUnknown';
  const tiles = fc.array(fc.record({ row: fc.double(), col: fc.integer(), letter: fc.string({ maxLength: 1 }) }));
  const changes = fc.dictionary(fc.constantFrom(...names.split(' ')), fc.oneof(fc.jsonValue(), tiles), { maxKeys: 2 });
  const check = (change) => {
    const line = { board: boardWith('CAT'), rack: 'AEI', ...change };
    let outcome: unknown;
    try {
      outcome = queryOfLine(positionOfLine(line), line, 0).position.rack;
    } catch (error) {
      outcome = String(error);
    }
    expect(outcome).toMatch(/^[A-Z?]{0,7}$|^Error: .+\.$/s);
  };
  fc.assert(fc.property(changes, check), SEEDED);
});
