import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readGcg } from '@/game/gcg/read-gcg';
import { writeGcg } from '@/game/gcg/write-gcg';
import { entriesToReview } from '@/game/review';
import { RULES_IDS } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import { matchRecord } from './match-records';
import { withGap } from './records';

const read = (text, me?) => readGcg(Buffer.from(text), me);
const withoutOwnNotes = (record) => writeGcg(record).replace(/^#(?:note Words|description).*\n/gm, '');
const games = Object.fromEntries(RULES_IDS.map((rules) => [rules, matchRecord(rules, 5)]));
const onRandomLayout = matchRecord('wordfeud', 6, true);

describe('a file without our notes', () => {
  test.each(RULES_IDS)('tells %s by its scores, and ends by those rules', (rules) => {
    expect(read(withoutOwnNotes(games[rules]), 0)).toEqual({ ok: true, record: games[rules] });
  });

  test.each(RULES_IDS)('tells %s though its first play is misscored', (rules) => {
    const [first, ...rest] = games[rules].entries;
    const entries = [{ ...first, action: { ...first.action, score: first.action.score + 1 } }, ...rest];
    expect(read(withoutOwnNotes({ ...games[rules], entries })).record.rules).toBe(rules);
  });

  test('is refused on a random layout, with that among the causes', () => {
    expect(read(withoutOwnNotes(onRandomLayout)).problem.message).toMatch(/a random layout.* plays do not fit\.$/);
  });

  test.each([
    ['>a: SOT 8H SOT +3 3', 'wwf'],
    ['>a: SOT 8H SOT +6 6', 'scrabble'],
    ['>a: HUM 8H HUM +9 9', 'wwf'],
    ['>a: HEN 8H HEN +6 6\n>b: Y H8 .Y +8 8', 'wordfeud'],
    ['>a: ??? 8H sot +0 0', 'crossplay'],
    ['>a: AEIORST -O +0 0', 'wwf'],
    ['#lexicon CSW21\n>a: AEIORST -O +0 0', 'scrabble'],
  ])('%j is of %s', (text, rules) => {
    expect(read(text).record.rules).toBe(rules);
  });
});

test('any part of a game comes back the same from its export, under all the rules', () => {
  const points = fc.integer({ min: 0, max: 30 });
  const changes = fc.record({
    game: fc.constantFrom(...Object.values(games), onRandomLayout),
    cut: fc.option(fc.nat(30), { freq: 2 }),
    gap: fc.option(fc.tuple(fc.nat(25), fc.nat(6)), { freq: 2 }),
    hidesRacks: fc.boolean(),
    timePenalties: fc.option(
      fc.tuple(
        points,
        points.map((one) => one + 1),
      ),
      { nil: undefined, freq: 2 },
    ),
    lexicon: fc.constantFrom(undefined, 'NWL23'),
    me: fc.constantFrom(0, 1),
  });
  const check = ({ game, cut, gap, hidesRacks, timePenalties, lexicon, me }) => {
    const entries = game.entries
      .slice(0, cut ?? undefined)
      .map((turn) => (hidesRacks && turn.by === 'opponent' ? { ...turn, rack: null } : turn));
    const next = game.entries[entries.length];
    const unfinished = next && {
      isOver: false,
      finalScores: null,
      ...(next.rack.length === 7 && { lastRacks: { [next.by]: next.rack } }),
    };
    const whole = { ...game, entries, timePenalties, lexicon, ...unfinished };
    const record = gap ? withGap(whole, gap[0], gap[0] + gap[1]) : whole;
    expect(read(writeGcg(record))).toEqual({ ok: true, record });
    const chosen = read(writeGcg(record), me).record;
    expect(read(writeGcg(chosen)).record).toEqual(chosen);
  };
  fc.assert(fc.property(changes, check), { seed: 1, numRuns: 80 });
});

test('a game of Scrabble is exported in the lines that other programs read', () => {
  const text = writeGcg({ ...games.scrabble, timePenalties: [10, 0], lexicon: 'CSW21' });
  const forms = [
    /^#(?:character-encoding|player[12]|description|lexicon|note) \S/,
    /^>\w+: [A-Z?]{1,7} (?:\d+[A-O]|[A-O]\d+) [A-Za-z.]+ \+\d+ \d+$/,
    /^>\w+: [A-Z?]{1,7} -[A-Z?1-7]* \+0 \d+$/,
    /^>\w+: [A-Z?]{1,7} -- -\d+ \d+$/,
    /^>\w+: [A-Z?]{1,7} \(challenge\) \+5 \d+$/,
    /^>\w+: \([A-Z?]+\) \+\d+ \d+$/,
    /^>\w+: [A-Z?]{1,7} \(time\) -10 \d+$/,
  ];
  const used = text
    .trimEnd()
    .split('\n')
    .map((line) => forms.findIndex((form) => form.test(line)));
  expect(new Set(used)).toEqual(new Set(forms.keys()));
  expect(text).not.toContain('premiums');
});

test.each([
  ['wordfeud', 'rules of Wordfeud; recorded by'],
  ['crossplay', 'rules of Crossplay; recorded by'],
  ['wwf', 'Hints: board 15x15'],
])('an export of %s says %j', (rules, clause) => {
  expect(writeGcg(games[rules])).toContain(clause);
});

test.each(RULES_IDS)('the positions of a game of %s have its rules, and its last turns where it has them', (rules) => {
  const positions = entriesToReview(games[rules]).map(({ position }) => position);
  expect(new Set(positions.map((position) => position.rules))).toEqual(new Set([rules]));
  const last = positions.filter((position) => bagSize(position) === 0);
  expect(positions.flatMap(({ turnsLeft }) => turnsLeft ?? [])).toEqual(rules === 'crossplay' ? [2, 1] : []);
  expect(positions.filter(({ turnsLeft }) => turnsLeft)).toEqual(rules === 'crossplay' ? last : []);
});
