import { describe, expect, test } from 'vitest';
import { buildGraph } from '@/dict/build-graph';
import { editGraph } from '@/dict/join-graphs';
import { hasWord, listWords } from '@/dict/word-graph';
import { formatMove, parseAction } from '@/game/move';
import { scorePlay } from '@/game/scorer';
import { bagSize } from '@/game/unseen';
import { PlainSolver } from '@/scripts/bench/plain-solver';
import { localEngine } from '@/tests/support/local-engine';
import { lexiconOf, playedPositions, positionWith, someWords, standard } from '@/tests/support/positions';

const wordsOf = (position, { tiles }) => scorePlay(position, tiles).words.map(({ word }) => word);
const summaryOf = (position, suggestions) =>
  suggestions.map(({ action }) => (action.kind === 'play' ? wordsOf(position, action)[0] : action.kind));
const withEveryday = (everyday, rare) => ({
  ...lexiconOf([...everyday, ...rare]),
  everyday: buildGraph(everyday.sort()),
});
const advise = (lexicon, position, query = {}) =>
  localEngine(lexicon).advise({ position, ranking: 'everyday', limit: 3, ...query });

const game = playedPositions(5, 11);

test.each(['everyday', 'close'])(
  '%s lists the words of the plain solver that are both everyday and in the dictionary, each once',
  async (ranking) => {
    // Each of the two lists has words that the other lacks, as with the player's own list.
    const own = someWords.filter((_, index) => index % 7 !== 0);
    const engine = localEngine({ ...lexiconOf(own), everyday: standard.everyday });
    const plain = new PlainSolver(own.filter((word) => hasWord(standard.everyday, word)));
    for (const played of game.slice(0, 6)) {
      const position = { ...played, scores: [40, 50] };
      const plays = plain.solve(position);
      const words = new Set(plays.map((play) => wordsOf(position, play)[0]));
      const query = { position, ranking, limit: 1000, filter: { leastScore: 1 } };
      const { suggestions, topScoring, hasMore } = await engine.advise(query);
      expect(summaryOf(position, suggestions).sort()).toEqual([...words].sort());
      expect(plays.map(formatMove)).toEqual(
        expect.arrayContaining(suggestions.map(({ action }) => formatMove(action))),
      );
      expect([topScoring.action.score, hasMore]).toEqual([Math.max(...plays.map(({ score }) => score)), false]);
      expect((await engine.advise({ ...query, limit: words.size - 1 })).hasMore).toBe(true);
    }
  },
);

test('the first three hold the top everyday score, and are the same however many are asked for', async () => {
  const engine = localEngine(standard);
  for (const position of [...game, ...playedPositions(6, 15)]) {
    const ask = (limit) => engine.advise({ position, ranking: 'everyday', limit });
    const { suggestions, topScoring } = await ask(3);
    if (topScoring) expect(suggestions.map(({ action }) => action.score)).toContain(topScoring.action.score);
    if (topScoring?.action.score >= 10)
      expect(suggestions.filter(({ action, rareWords }) => action.kind !== 'play' || rareWords.length > 0)).toEqual([]);
    expect(new Set(summaryOf(position, suggestions)).size).toBe(suggestions.length);
    expect((await ask(1)).suggestions).toEqual(suggestions.slice(0, 1));
    expect((await ask(8)).suggestions.slice(0, 3)).toEqual(suggestions);
  }
});

test('a blank is not spent for a few more points', async () => {
  const position = positionWith({}, 'CATM?EN');
  const { suggestions, topScoring } = await advise(withEveryday(['CAT', 'CAMP'], []), position);
  expect(summaryOf(position, suggestions)).toEqual(['CAT', 'CAMP']);
  expect(topScoring.action.score).toBe(suggestions[1].action.score);
});

test('every suggestion names its rare words, the main word first', async () => {
  const engine = localEngine(standard);
  const found = [];
  for (const position of [game[3], game.find((one) => bagSize(one) <= 2), game.at(-1)]) {
    const { suggestions } = await engine.advise({ position, ranking: 'equity', limit: 30 });
    const { ratedMoves } = await engine.lookAhead({ position, ms: 0 });
    for (const { action, rareWords } of [...suggestions, ...ratedMoves]) {
      const words = action.kind === 'play' ? [...new Set(wordsOf(position, action))] : [];
      expect(rareWords).toEqual(words.filter((word) => !hasWord(standard.everyday, word)));
      found.push(rareWords.length);
    }
  }
  expect(found).toEqual(expect.arrayContaining([0, 1, 2]));
});

test('a removed word is formed neither as a main word nor as a cross word', async () => {
  const removed = listWords(standard.everyday, 2);
  const playable = editGraph(standard.playable, [], removed);
  const position = game[4];
  const formed = async (lexicon) =>
    (await advise(lexicon, position, { limit: 200 })).suggestions.flatMap(({ action }) => wordsOf(position, action));
  expect((await formed(standard)).some((word) => removed.includes(word))).toBe(true);
  expect((await formed({ ...standard, playable, suggested: playable })).filter((word) => word.length === 2)).toEqual(
    [],
  );
});

describe('where everyday plays are poor', () => {
  const listFor = async (rack, everyday, rare, query = {}, scores = undefined) => {
    const position = { ...positionWith({}, rack), scores };
    return summaryOf(position, (await advise(withEveryday(everyday, rare), position, query)).suggestions);
  };

  test('a better rare word comes first, unless an everyday play makes 10 points', async () => {
    expect(await listFor('ZAXETRS', ['AT'], ['ZAX'])).toEqual(['ZAX', 'AT']);
    expect(await listFor('ZAXETRS', ['AXE'], ['ZAXETRS'])).toEqual(['AXE']);
  });

  test('a swap comes first only where it is far better than any play, and never with 10 points at hand', async () => {
    expect(await listFor('UUVVWIT', ['IT'], [])).toEqual(['swap', 'IT']);
    expect(await listFor('UUVVWIT', ['VIV'], [])).toEqual(['VIV']);
    expect(await listFor('UIAERST', ['UI'], [])).toEqual(['UI']);
    expect(await listFor('UUVVWIT', ['AT'], [])).toEqual(['swap']);
  });

  test('a filter gives its everyday plays however poor, or else a rare one, and never a swap', async () => {
    const filtered = (filter) => listFor('ZAXUUVT', ['AT'], ['ZAX', 'ZA'], { filter });
    expect(await filtered({ tile: 'A' })).toEqual(['AT']);
    expect(await filtered({ tile: 'Z' })).toEqual(['ZAX']);
    expect(await filtered({ tile: 'Z', everydayOnly: true })).toEqual([]);
    expect(await filtered({ leastScore: 99 })).toEqual([]);
  });

  test('keeping it close leads with a rare word only for a player who is behind', async () => {
    const close = (everyday, scores) => listFor('ZAXETRS', everyday, ['ZAX'], { ranking: 'close' }, scores);
    expect((await close(['AT'], [0, 60]))[0]).toBe('ZAX');
    expect(await close(['AT'], [60, 0])).not.toContain('ZAX');
    expect(await close(['BY'], [60, 0])).toEqual(['swap', 'ZAX']);
  });
});

describe('keeping it close', () => {
  const scoresFor = async (scores) =>
    (await advise(standard, { ...game[6], scores }, { ranking: 'close' })).suggestions.map(
      ({ action }) => action.score,
    );

  test('all three plays score less for a player who is ahead, or level with a weaker opponent', async () => {
    expect(Math.max(...(await scoresFor([140, 70])))).toBeLessThan(Math.min(...(await scoresFor([10, 70]))));
    expect(Math.max(...(await scoresFor([30, 30])))).toBeLessThan(Math.min(...(await scoresFor([160, 160]))));
  });

  test('a leader is given neither a two-letter word nor a blank to throw away', async () => {
    const position = { ...positionWith({}, 'ATE?RSN'), scores: [50, 0] };
    const { suggestions } = await advise(standard, position, { ranking: 'close' });
    const laid = suggestions.map(({ action }) => action.tiles.map(({ letter }) => letter).join(''));
    expect(laid).toEqual(Array(3).fill(expect.stringMatching(/^[A-Z]{3,}$/)));
  });

  test('it is refused without the scores, and the engine goes on', async () => {
    const engine = localEngine(standard);
    const query = { position: game[2], limit: 3 };
    await expect(engine.advise({ ...query, ranking: 'close' })).rejects.toThrow('needs both scores');
    expect((await engine.advise({ ...query, ranking: 'everyday' })).suggestions).toHaveLength(3);
  });
});

describe('rating by good words', () => {
  test('a good word loses what it lacks of the first, to the end of the game', async () => {
    const engine = localEngine(standard);
    for (const position of game) {
      const { suggestions } = await engine.advise({ position, ranking: 'everyday', limit: 3 });
      const [first, last] = [suggestions[0], suggestions.at(-1)];
      expect(await engine.rate({ position, action: last.action, ranking: 'everyday', ms: 1000 })).toMatchObject({
        ranking: 'everyday',
        best: first.action,
        loss: expect.closeTo(Math.max(0, first.equity - last.equity), 1),
      });
    }
  });

  test('a rare word that does better has no loss', async () => {
    const position = positionWith({}, 'ZAXETRS');
    const { action } = parseAction('7,7,Z;7,8,A;7,9,X');
    const engine = localEngine(withEveryday(['AXE'], ['ZAX']));
    const { best, loss } = await engine.rate({ position, action, ranking: 'everyday', ms: 0 });
    expect([wordsOf(position, best), loss]).toEqual([['AXE'], 0]);
  });
});
