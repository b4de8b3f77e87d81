// Measures the built extension in a real browser, on the practice game: npm run bench:browser [SECTION...]

import { Harness } from '@/cli/harness/harness';
import type { Setup } from '@/game/position';
import type { TruePosition } from '@/practice/control';
import { buildPracticeGame } from '../practice/build';
import { measureIdleLoad } from './in-browser/idle';
import { measureColdStart, measureTurns } from './in-browser/latency';
import { measureMemory } from './in-browser/memory';

type Section = (harness: Harness, positions: readonly Setup[]) => Promise<void>;

const SECTIONS: Readonly<Record<string, Section>> = {
  turns: measureTurns,
  cold: measureColdStart,
  memory: measureMemory,
  // This comes last, because it removes the extension for its baseline.
  idle: measureIdleLoad,
};

async function positionsOfOneGame(harness: Harness): Promise<Setup[]> {
  const { game, page } = await harness.openGame({ seed: 1 });
  const positions: Setup[] = [];
  // Standard never changes, so every build is timed on the same game.
  const playTurn = async (): Promise<TruePosition> => game.playTurn((await game.plays('standard'))[0]);
  for (let now = await playTurn(); !now.isOver; now = await playTurn()) {
    positions.push({ board: now.board, rack: now.rack });
  }
  await page.close();
  return positions;
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = wanted.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) throw new Error(`There is no section "${unknown}". Choose from ${Object.keys(SECTIONS).join(', ')}.`);

await buildPracticeGame();
const harness = await Harness.start();
try {
  console.log(await harness.browser.version());
  const positions = await positionsOfOneGame(harness);
  for (const name of Object.keys(SECTIONS).filter((section) => wanted.includes(section))) {
    await harness.closeTabs();
    await SECTIONS[name](harness, positions);
  }
} finally {
  await harness.close();
}
