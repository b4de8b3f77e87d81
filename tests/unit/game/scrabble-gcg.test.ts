import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readGcg } from '@/game/gcg/read-gcg';
import { writeGcg } from '@/game/gcg/write-gcg';
import { formatAction, formatMove } from '@/game/move';
import { entriesToReview, scoreNoteOf, turnToReview } from '@/game/review';
import { RULES } from '@/game/rule-sets';
import { faceValue } from '@/game/rules';
import { matchRecord } from './match-records';

/** Whatever is read must also come back from an export. */
function read(text, me = 0) {
  const { record, problem } = readGcg(Buffer.from(text), me);
  expect(problem).toBeUndefined();
  expect(readGcg(Buffer.from(writeGcg(record))).record).toEqual(record);
  return record;
}

const TEXT = readFileSync('tests/fixtures/gcg/challenges.gcg', 'utf8');

describe('a game with challenges', () => {
  const record = read(TEXT);

  test('has the file’s scores after each turn', () => {
    expect(record.entries.map(({ scores }) => scores.join())).toEqual([
      '22,0',
      '22,0',
      '22,0',
      '22,35',
      '22,35',
      '22,35',
      '38,35',
      '38,42',
    ]);
    expect(record).toMatchObject({ rules: 'scrabble', lexicon: 'CSW21', isOver: false, lastRacks: { me: 'AEENRST' } });
    const reviewed = entriesToReview(record);
    expect(reviewed.flatMap(({ entry, position }) => (position && scoreNoteOf(position, entry)) ?? [])).toEqual([]);
  });

  test('keeps what each challenge did', () => {
    const [, phony, , upheld, lost, swap] = record.entries;
    expect([formatAction(phony.action), formatMove(phony.withdrawn)]).toEqual([
      'pass',
      '5,11,Z;6,11,O;8,11,A;9,11,L 14',
    ]);
    expect([upheld.challengePoints, lost.isLostChallenge, swap.swapCount]).toEqual([[0, 5], true, 3]);
    expect(read(TEXT, 1).entries[3].challengePoints).toEqual([5, 0]);
  });

  test('counts a withdrawn play as scoreless, and rates no lost turn, unknown swap or part of a rack', () => {
    const counts = entriesToReview(record).map((entry) => turnToReview(entry)?.scorelessTurns);
    expect(counts).toEqual([0, 0, 1, 2, undefined, undefined, 2, undefined]);
  });

  test.each(['EIOOSUW -???', 'EIOOSUW -___', 'EIOOSUW -W__'])('takes %j for a swap of unknown tiles', (swap) => {
    expect(read(TEXT.replace('EIOOSUW -3', swap))).toEqual(record);
  });

  test.each([
    ['#incomplete AEENRST', { me: 'AEENRST' }],
    ['#rack2 aeenrst', { opponent: 'AEENRST' }],
    ['#rack1 AEE', undefined],
    ['#rack1 AEEQRST', undefined],
    ['#rack1 _', undefined],
    ['#rack1 AEENRST\n>north: AEENRST -E +0 38', undefined],
  ])('has from %j the last racks %j', (lines, lastRacks) => {
    expect(read(TEXT.replace('#rack1 AEENRST', lines)).lastRacks).toEqual(lastRacks);
  });

  test('is exported with a rack line only for the player to move, since Quackle misplaces the other', () => {
    const text = writeGcg(read(`${TEXT}#rack2 AAIOOSU`));
    expect([text.match(/^#rack.*/gm), text.includes('then holds AAIOOSU')]).toEqual([['#rack1 AEENRST'], true]);
  });

  test('goes on after a time penalty only where a turn follows', () => {
    const penalised = `${TEXT}>south: (time) -10 32\n`;
    expect(read(penalised)).toMatchObject({ isOver: true, finalScores: [38, 32], timePenalties: [0, 10] });
    const { isOver, entries } = read(`${penalised}>north: - +0 38`);
    expect([isOver, entries.at(-1).scores]).toEqual([false, [38, 32]]);
  });
});

describe('the last rack', () => {
  const game = matchRecord('scrabble', 5);
  const text = writeGcg(game).replace(/^#note Words.*\n/gm, '');
  const [line, out, tiles] = /^>(\w+): \((\S+)\) \+.*\n/m.exec(text);
  const [other, side] = out === 'me' ? ['opponent', 0] : ['me', 1];
  const value = faceValue(RULES.scrabble, tiles);
  const [won, lost] = side === 0 ? game.entries.at(-1).scores : game.entries.at(-1).scores.toReversed();
  const doubled = `>${out}: (${tiles}) +${2 * value} ${won + 2 * value}\n`;
  const eachWay = `>${out}: (${tiles}) +${value} ${won + value}\n>${other}: ${tiles} (${tiles}) -${value} ${lost - value}\n`;

  test.each([
    ['counts twice', doubled, 2 * value, 0],
    ['counts twice where it has no line', '', 2 * value, 0],
    ['counts twice after a last pass', `>${other}: ${tiles} - +0 ${lost}\n${doubled}`, 2 * value, 0],
    ['moves once each way', eachWay, value, -value],
    ['comes before a time penalty', `${doubled}>${other}: ${tiles} (time) -20 ${lost - 20}`, 2 * value, -20],
    ['comes after a time penalty', `>${other}: (time) -20 ${lost - 20}\n${doubled}`, 2 * value, -20],
  ])('%s', (_, ending, gain, loss) => {
    const { isOver, finalScores, entries } = read(text.replace(line, ending), side);
    expect([isOver, entries.at(-1).scores, finalScores]).toEqual([true, [won, lost], [won + gain, lost + loss]]);
  });
});

describe('six scoreless turns', () => {
  const passes = '>a: AEIORSQ - +0 0\n>b: DEGIRTZ - +0 0\n'.repeat(3);
  const lastSwapped = passes.replace(/- \+0 0\n$/, '-Z +0 0\n');

  test.each([
    ['as the file says', `${lastSwapped}>a: AEIORSQ (AEIORSQ) -16 -16\n>b: DEGIRTA (DEGIRTA) -9 -9`, [-16, -9]],
    ['as the passes show', `#lexicon NWL23\n${passes}`, [-16, -18]],
    ['with no result where a swap hides one', `#lexicon NWL23\n${lastSwapped}`, null],
  ])('cost each player their own rack, %s', (_, text, finalScores) => {
    expect(read(text)).toMatchObject({ rules: 'scrabble', isOver: true, finalScores });
  });

  test('are counted up to the last', () => {
    const record = read(`#lexicon NWL23\n${passes}`);
    expect(entriesToReview(record).map((entry) => turnToReview(entry).scorelessTurns)).toEqual([0, 1, 2, 3, 4, 5]);
  });
});
