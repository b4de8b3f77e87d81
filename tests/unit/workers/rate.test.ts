import { expect, test } from 'vitest';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { formatAction, parseAction } from '@/game/move';
import { toPosition } from '@/game/position';
import { unseenTiles } from '@/game/unseen';
import { localEngine } from '@/tests/support/local-engine';
import { playsOf, smallEndgame, turnValue } from '@/tests/support/minimax';
import { lexiconOf, playedPositions, positionWith, readFixture, someWords, standard } from '@/tests/support/positions';

const PLENTY_OF_TIME = 100_000;
const rate = (engine, position, move, query = {}) =>
  engine.rate({
    position,
    action: typeof move === 'string' ? parseAction(move).action : move,
    ranking: 'equity',
    ms: 0,
    ...query,
  });

test('with no time to think, a suggestion has the value and the loss that the list gives it', async () => {
  const engine = localEngine(standard);
  for (const position of playedPositions(3, 11).filter((_, index) => index % 3 === 0)) {
    for (const ranking of ['equity', 'score']) {
      const { suggestions } = await engine.advise({ position, ranking, limit: 10 });
      const worth = ({ equity, action }) => (ranking === 'equity' ? equity : action.score);
      for (const suggestion of [suggestions[0], suggestions.at(-1)]) {
        expect(await rate(engine, position, suggestion.action, { ranking })).toEqual({
          ranking,
          best: suggestions[0].action,
          value: expect.closeTo(worth(suggestion), 1),
          loss: suggestion === suggestions[0] ? 0 : expect.closeTo(worth(suggestions[0]) - worth(suggestion), 1),
          exact: false,
          unknownWords: [],
        });
      }
    }
  }
});

const cat = positionWith({ 7: '......CAT' }, 'QVZXAES');

test('a word that the dictionary lacks is valued and named, and beating the best is no loss', async () => {
  const engine = localEngine(standard);
  const move = '1,9,Q;2,9,V;3,9,Z;4,9,X;5,9,A;6,9,E;7,9,S';
  const { value, loss, unknownWords } = await rate(engine, cat, move);
  expect([value > 100, loss, unknownWords]).toEqual([true, 0, ['QVZXAES']]);
});

test('with Everyday, a rarer word is known and has the value that it has in Current', async () => {
  const lexicons = [await loadBuiltInLexicon('current'), await loadBuiltInLexicon('everyday')];
  const [usual, plain] = await Promise.all(
    lexicons.map((lexicon) => rate(localEngine(lexicon), cat, '4,9,Z;5,9,A;6,9,X;7,9,E;8,9,S')),
  );
  expect(plain).toMatchObject({ value: usual.value, unknownWords: [] });
  expect(formatAction(plain.best)).not.toBe(formatAction(usual.best));
});

test('swaps and the pass are valued, and a swap of unknown tiles as the best swap', async () => {
  const [engine, stuck] = [localEngine(standard), positionWith({}, 'QVVWWBC')];
  const [unknown, one, pass] = await Promise.all(
    [{ kind: 'swap', tiles: '' }, 'swap B', 'pass'].map((move) => rate(engine, stuck, move)),
  );
  expect([unknown.best.kind, unknown.loss, one.loss > 0, pass.loss > 0]).toEqual(['swap', 0, true, true]);
  expect(await rate(engine, stuck, 'pass', { ranking: 'score' })).toMatchObject({ best: { kind: 'pass' }, loss: 0 });
});

const quick = readFixture('endgames').find(({ id }) => id === 'endgame-20');

test('a turn that cannot be made is rejected with the cause, and the workers go on', async () => {
  const [engine, endgame] = [localEngine(standard), toPosition(quick)];
  await expect(rate(engine, cat, '0,0,A;0,1,S')).rejects.toThrow('do not join');
  await expect(rate(engine, cat, 'swap B')).rejects.toThrow('The rack has no B.');
  await expect(rate(engine, endgame, `swap ${quick.rack[0]}`)).rejects.toThrow('The bag holds 0 tiles');
  const over = toPosition({ ...smallEndgame(0), rack: '' });
  await expect(rate(engine, over, 'pass')).rejects.toThrow('The game is over');
  expect((await rate(engine, cat, 'pass')).loss).toBeGreaterThan(0);
});

test('an endgame is proved to its reference value, unless the reading is uncertain', async () => {
  const [engine, position] = [localEngine(standard), toPosition(quick)];
  const pass = await rate(engine, position, 'pass', { ms: PLENTY_OF_TIME });
  expect([pass.exact, pass.value + pass.loss]).toEqual([true, quick.value]);
  const best = await rate(engine, position, pass.best, { ms: PLENTY_OF_TIME, uncertain: true });
  expect(best).toMatchObject({ value: quick.value, loss: 0, exact: false });
});

test('in small endgames, any play has the value that plain minimax gives it, a word or not', async () => {
  const lexicon = lexiconOf(someWords.filter((_, index) => index % 6 === 0));
  const engine = localEngine(lexicon);
  let withUnknownWords = 0;
  for (let seed = 0; seed < 3; seed++) {
    const position = smallEndgame(seed);
    const worth = (action) => turnValue(position, unseenTiles(position), action, lexicon) + 0;
    const listed = [{ kind: 'pass' }, ...playsOf(position, lexicon)];
    const bestValue = Math.max(...listed.map(worth));
    for (const action of [...listed.slice(0, 3), ...playsOf(position, standard).slice(0, 4)]) {
      const result = await rate(engine, position, action, { ms: PLENTY_OF_TIME });
      const value = worth(action);
      expect(result).toMatchObject({ value, loss: Math.max(0, bestValue - value), exact: true });
      withUnknownWords += Math.sign(result.unknownWords.length);
    }
  }
  expect(withUnknownWords).toBeGreaterThan(3);
});
