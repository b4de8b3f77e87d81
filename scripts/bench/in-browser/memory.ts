import { readFileSync } from 'node:fs';
import type { Harness } from '@/cli/harness/harness';
import type { Setup } from '@/game/position';
import { plainChoice } from '@/protocol/words';
import { workersOf } from '@/tests/browser/faults/extension-parts';
import { Controls } from '@/tests/browser/panel/controls';

const ROUNDS = 4;
const POSITIONS_A_ROUND = 250;

const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;

/** The extension process's private memory, as Chrome's task manager shows it. It can be read only on Linux. */
async function processMemory({ browser }: Harness): Promise<string> {
  if (process.platform !== 'linux') return 'unknown';
  const { processInfo } = await (await browser.target().createCDPSession()).send('SystemInfo.getProcessInfo');
  const about = (id: number, file: string): string => readFileSync(`/proc/${id}/${file}`, 'utf8');
  const sizes = processInfo
    .filter(({ id }) => about(id, 'cmdline').includes('--extension-process'))
    .map(({ id }) => 1024 * Number(/Private_Dirty:\s+(\d+)/.exec(about(id, 'smaps_rollup'))?.[1]));
  return megabytes(Math.max(...sizes));
}

/** Each position is read from a picture of its canvas and then searched, by the messages that a game's tab sends. */
export async function measureMemory(harness: Harness, positions: readonly Setup[]): Promise<void> {
  const { game, page } = await harness.openGame(positions[0]);
  const cases: { position: Setup; picture: string }[] = [];
  for (const position of positions) {
    await game.setPosition(position.board, position.rack);
    await new Controls(page).waitUntilSettled();
    cases.push({ position, picture: await (await game.frame()).$eval('canvas', (canvas) => canvas.toDataURL()) });
  }
  const parts = [
    await harness.offscreenDocument(),
    ...(await workersOf(harness, 'shard')),
    ...(await workersOf(harness, 'picture')),
  ];
  const sender = (await harness.open(harness.extensionUrl('welcome.html'))).page;
  const playRound = `(async (cases) => {
    const choice = ${JSON.stringify(plainChoice('standard'))};
    const ask = async (type, data) => {
      const { err } = await chrome.runtime.sendMessage({ id: 1, timestamp: 1, type, data });
      if (err) throw new Error(err.message);
    };
    for (let count = 0; count < ${POSITIONS_A_ROUND}; count++) {
      const { position, picture } = cases[count % cases.length];
      await ask('readPicture', picture);
      await ask('advise', { query: { position, ranking: 'equity', limit: 10 }, choice });
    }
  })(${JSON.stringify(cases)})`;

  for (let round = 0; round <= ROUNDS; round++) {
    if (round > 0) await sender.evaluate(playRound);
    const uncollected = await processMemory(harness);
    let bytes = 0;
    for (const part of parts) {
      await part.send('HeapProfiler.collectGarbage');
      const { usedSize, embedderHeapUsedSize, backingStorageSize } = await part.send('Runtime.getHeapUsage');
      bytes += usedSize + embedderHeapUsedSize + backingStorageSize;
    }
    console.log(
      `After ${round * POSITIONS_A_ROUND} more positions: live heaps and buffers ${megabytes(bytes)}; ` +
        `process ${await processMemory(harness)}, and ${uncollected} before collection`,
    );
  }
}
