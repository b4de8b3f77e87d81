import { expose } from 'comlink';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ALL_LETTERS } from '@/dict/word-graph';
import { localEngine, localHandle } from '@/tests/support/local-engine';
import { lexiconOf, positionWith, standard } from '@/tests/support/positions';
import { createEngine } from '@/workers/engine';
import { keepingLexicon } from '@/workers/pool/send-lexicon-once';
import { MAX_ATTEMPTS } from '@/workers/pool/shard-supervisor';
import { shareLexicon } from '@/workers/pool/share-lexicon';
import { Shard } from '@/workers/shard';

const position = positionWith({ 7: '.......AT' }, 'BEMS');
const everyMove = new Shard().allMoves(standard, position, ALL_LETTERS).sort();

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] }));
afterEach(() => vi.useRealTimers());

/** Lets messages through and moves the clock on, turn about, until the request is settled. */
async function outcomeOf(request) {
  let outcome = null;
  request.then(
    (answer) => (outcome = answer.sort()),
    (error) => (outcome = error.message),
  );
  while (outcome === null) {
    await new Promise(setImmediate);
    vi.advanceTimersByTime(50);
  }
  return outcome;
}

const FAULTS = {
  throws: () => localHandle({ allMoves: () => Promise.reject(new Error('Out of memory.')) }),
  hangs: () => localHandle({ allMoves: () => new Promise(() => {}) }),
  crashes: () => ({ ...FAULTS.hangs(), onError: (listener) => setTimeout(listener, 10, { type: 'error' }) }),
  'never starts': () => ({ endpoint: new MessageChannel().port1, terminate() {}, onError() {} }),
  'cannot be made': () => {
    throw new Error('No more threads.');
  },
};

/** The fourth worker is faulty, and so are its replacements while `faults.left` lasts. */
function faultyEngine(fault, left) {
  const faults = { left, terminated: 0 };
  let spawned = 0;
  const engine = localEngine(standard, () => {
    if (++spawned < 4 || faults.left-- <= 0) return localHandle();
    const handle = fault();
    return { ...handle, terminate: () => handle.terminate(faults.terminated++) };
  });
  return { engine, faults, spawned: () => spawned };
}

test.each(Object.keys(FAULTS))('a worker that %s is replaced, and the answer is whole', async (name) => {
  const { engine, faults } = faultyEngine(FAULTS[name], MAX_ATTEMPTS - 1);
  expect(await outcomeOf(engine.allMoves(position))).toEqual(everyMove);
  expect(faults.terminated).toBe(name === 'cannot be made' ? 0 : MAX_ATTEMPTS - 1);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['throws', 'Out of memory'],
  ['hangs', 'it did not answer'],
  ['crashes', 'it could not start'],
  ['cannot be made', 'No more threads'],
])('when every replacement %s, the search stops and says why, until it is reset', async (name, cause) => {
  const { engine, faults, spawned } = faultyEngine(FAULTS[name], Number.POSITIVE_INFINITY);
  const message = `The search stopped after a worker failed ${MAX_ATTEMPTS} times in a row: ${cause}.`;
  expect(await outcomeOf(engine.allMoves(position))).toBe(message);
  expect(await outcomeOf(engine.allMoves(position))).toBe(message);
  expect(spawned()).toBe(3 + MAX_ATTEMPTS);

  faults.left = 0;
  engine.reset();
  expect(await outcomeOf(engine.allMoves(position))).toEqual(everyMove);
});

test('each restart waits longer than the last', () => {
  const { spawned } = faultyEngine(FAULTS['cannot be made'], Number.POSITIVE_INFINITY);
  const waits = [];
  while (vi.getTimerCount() > 0) {
    const before = spawned();
    let waited = 0;
    for (; spawned() === before; waited += 10) vi.advanceTimersByTime(10);
    waits.push(waited);
  }
  expect(waits).toEqual([100, 300, 900]);
});

test('a request made before the workers are ready waits for them', async () => {
  const engine = localEngine(standard, () => {
    const { port1, port2 } = new MessageChannel();
    setTimeout(() => expose(keepingLexicon(new Shard()), port2), 2000);
    return { endpoint: port1, terminate: () => port1.close(), onError() {} };
  });
  expect(await outcomeOf(engine.allMoves(position))).toEqual(everyMove);
});

test('a request that is tried again keeps the words that it began with', async () => {
  const { engine } = faultyEngine(FAULTS.throws, 1);
  const earlier = engine.allMoves(position);
  engine.setLexicon(lexiconOf(['BAT']));
  expect(await outcomeOf(earlier)).toEqual(everyMove);
  expect(await outcomeOf(engine.allMoves(position))).toEqual(['7,6,B 6']);
});

test('closing rejects what is under way, and a reset does not undo it', async () => {
  const { engine } = faultyEngine(FAULTS.hangs, 1);
  const request = engine.allMoves(position);
  engine.close();
  engine.reset();
  expect(await outcomeOf(request)).toBe('The search was closed.');
  expect(await outcomeOf(engine.allMoves(position))).toBe('The search was closed.');
});

test('a request with no dictionary says so', async () => {
  const engine = createEngine(localHandle);
  expect(await outcomeOf(engine.allMoves(position))).toBe('No dictionary is loaded.');
  engine.close();
});

test('a graph is copied to shared memory only once', () => {
  const [first, second] = [shareLexicon(standard), shareLexicon(standard)];
  expect(first.playable.buffer).toBeInstanceOf(SharedArrayBuffer);
  expect([first.sure, second.playable].every((graph) => graph === first.playable)).toBe(true);
});
