import { readFileSync } from 'node:fs';
import type { Setup } from '@/game/position';
import type { Harness } from '@/tests/support/browser/harness';
import { sleep } from '@/utils/time';
import type { Samples } from './section';

const TURNS = 100;
const FIRST_COUNTED = 30;
/** Look-ahead gets this long to run in each turn. */
const TURN_MS = 300;
/** Real turns are further apart than this, and the browser shrinks its heaps by itself in such a pause. */
const PAUSE_MS = 45_000;

/** The extension process's private memory, as Chrome's task manager shows it. It can be read only on Linux. */
async function processMegabytes({ browser }: Harness): Promise<number> {
  const { processInfo } = await (await browser.target().createCDPSession()).send('SystemInfo.getProcessInfo');
  const about = (id: number, file: string): string => readFileSync(`/proc/${id}/${file}`, 'utf8');
  const sizes = processInfo
    .filter(({ id }) => about(id, 'cmdline').includes('--extension-process'))
    .map(({ id }) => Number(/Private_Dirty:\s+(\d+)/.exec(about(id, 'smaps_rollup'))?.[1]) / 1024);
  return Math.max(...sizes);
}

/** Plays through a game again and again, and forces no collection. */
export async function* measureMemory(harness: Harness, positions: readonly Setup[]): AsyncGenerator<Samples> {
  if (process.platform !== 'linux') return console.log('Memory can be measured only on Linux.');
  const { game, panel } = await harness.openGame(positions[0]);
  for (let turn = 1; turn <= TURNS; turn++) {
    const { board, rack } = positions[turn % positions.length];
    await game.setPosition(board, rack);
    await panel.waitUntil(
      'suggestions',
      (state) => state.board.join() === board.join() && state.suggestions.length > 0,
    );
    await sleep(TURN_MS);
    yield turn < FIRST_COUNTED ? {} : { 'The extension’s process, MB': await processMegabytes(harness) };
  }
  await sleep(PAUSE_MS);
  yield { 'The same after a pause of 45 s, MB': await processMegabytes(harness) };
}
