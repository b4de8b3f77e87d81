import { expect, test } from 'vitest';
import { bagSize } from '@/game/unseen';
import { localEngine, localHandle } from '@/tests/support/local-engine';
import { playedPositions, standard } from '@/tests/support/positions';
import { Shard } from '@/workers/shard';

const positions = playedPositions(1, 11);
const [early, last] = [positions[1], positions.at(-1)];
const queryFor = (position) => ({ position, ranking: 'equity', limit: 10 });

/** `asked` holds, for each worker that was started, the kinds of request that it got. */
function watchedEngine(options) {
  const asked = [];
  const spawn = () => {
    const [shard, names] = [new Shard(), new Set()];
    asked.push(names);
    return localHandle(new Proxy(shard, { get: (_, name) => names.add(name) && shard[name].bind(shard) }));
  };
  const engine = localEngine(standard, spawn, options);
  return { engine, asked, got: (name) => asked.map((names) => names.has(name)) };
}

test('one worker alone gives the advice that four give, all through a game', async () => {
  const { engine, asked } = watchedEngine({ startsWithOne: true });
  const four = localEngine(standard);
  await engine.warmUp();
  for (const query of positions.map(queryFor)) expect(await engine.advise(query)).toEqual(await four.advise(query));
  expect(asked).toHaveLength(1);
});

test('once the other workers are started, each is warmed up and takes its own shard', async () => {
  const { engine, got } = watchedEngine({ startsWithOne: true, coreCount: 2 });
  await engine.startOtherWorkers();
  await engine.advise(queryFor(early));
  expect([got('warmUp'), got('advise')].flat()).toEqual(Array(8).fill(true));
});

test('look-ahead starts the other workers, and plays on no more of them than there are cores', async () => {
  const { engine, got } = watchedEngine({ startsWithOne: true, coreCount: 2 });
  await engine.lookAhead({ position: early, ms: 1 });
  await engine.startOtherWorkers();
  expect(got('playOut').slice(2)).toEqual([false, false]);
  expect([got('playOut')[0], got('warmUp').includes(true)]).toEqual([true, false]);
});

test('at the end of a game, only the workers with the solver’s tables advise', async () => {
  const { engine, got } = watchedEngine({ coreCount: 2 });
  await engine.advise(queryFor(last));
  expect([bagSize(last), got('advise')]).toEqual([0, [true, true, false, false]]);
});

test('a closed engine starts no more workers', async () => {
  const { engine, asked } = watchedEngine({ startsWithOne: true });
  engine.close();
  await expect(engine.startOtherWorkers()).rejects.toThrow('closed');
  expect(asked).toHaveLength(1);
});
