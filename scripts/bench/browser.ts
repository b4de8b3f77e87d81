import { parseArgs } from 'node:util';
import type { Setup } from '@/game/position';
import type { TruePosition } from '@/practice/control';
import { KEPT_GAMES } from '@/protocol/remembered-game';
import { FULL_LIST, storeItems } from '@/tests/browser/harness/storage';
import { Harness } from '@/tests/support/browser/harness';
import { median } from '@/utils/statistics';
import { formatCount } from '@/utils/wording';
import { buildPracticeGame } from '../practice/build';
import { buildIn } from './in-browser/build-in';
import { measureIdleLoad } from './in-browser/idle';
import {
  measureCanvasAlone,
  measureColdStart,
  measureSecondTab,
  measureStartAfterLoading,
  measureTurns,
} from './in-browser/latency';
import { measureLongTasks } from './in-browser/long-tasks';
import { measureMemory } from './in-browser/memory';
import { storeMostGames } from './in-browser/remembered-games';
import type { Section } from './in-browser/section';

const SECTIONS: Readonly<Record<string, Section>> = {
  turns: measureTurns,
  canvas: measureCanvasAlone,
  cold: measureColdStart,
  tab: measureSecondTab,
  loading: measureStartAfterLoading,
  tasks: measureLongTasks,
  memory: measureMemory,
  // This comes last in its browser, because it removes the extension for its baseline.
  idle: measureIdleLoad,
};
/** These sections count processor time and memory, which the other browser does not change. */
const SIDE_BY_SIDE = ['memory', 'idle'];

async function positionsOfOneGame(harness: Harness): Promise<Setup[]> {
  const { game, page } = await harness.openGame({ seed: 1 });
  const positions: Setup[] = [];
  // Standard never changes, so every build is timed on the same game.
  const playTurn = async (): Promise<TruePosition> => game.playTurn((await game.plays('standard'))[0]);
  for (let now = await playTurn(); !now.isOver; now = await playTurn()) {
    positions.push({ rules: undefined, board: now.board, rack: now.rack });
  }
  await page.close();
  return positions;
}

function describe(samples: readonly number[]): string {
  const slow = samples.toSorted((a, b) => a - b)[Math.ceil(0.95 * samples.length) - 1];
  const rounded = (figure: number): number => Number(figure.toFixed(Math.abs(figure) < 10 ? 2 : 0));
  return `${rounded(median(samples))} (95th percentile ${rounded(slow)}, of ${samples.length})`;
}

async function run(name: string, harnesses: readonly Harness[], positions: readonly Setup[]): Promise<void> {
  for (const harness of harnesses) await harness.closeTabs();
  const figures = new Map<string, number[][]>();
  let isDone = false;
  const steps = harnesses.map((harness, build) => {
    const rounds = SECTIONS[name](harness, positions);
    return async (): Promise<void> => {
      const next = await rounds.next();
      isDone ||= next.done === true;
      for (const [figure, sample] of Object.entries<number>(next.value ?? {})) {
        const samples = figures.get(figure) ?? harnesses.map((): number[] => []);
        samples[build].push(sample);
        figures.set(figure, samples);
      }
    };
  });
  while (!isDone) {
    if (SIDE_BY_SIDE.includes(name)) await Promise.all(steps.map((step) => step()));
    else for (const step of steps) await step();
  }
  for (const [figure, [ours, theirs]] of figures) {
    const ratio = theirs && median(theirs) > 0.001 ? `: ratio ${(median(ours) / median(theirs)).toFixed(2)}` : '';
    console.log(`${figure}: ${describe(ours)}${theirs ? ` against ${describe(theirs)}` : ''}${ratio}`);
  }
}

const chooseFullList = (harness: Harness): Promise<void> => storeItems(harness, FULL_LIST);

/** Each compares this build with itself, in two browsers that differ only in what is stored. */
const COMPARISONS: Readonly<Record<string, { title: string; prepare(one: Harness, other: Harness): Promise<void> }>> = {
  games: { title: `With ${formatCount(KEPT_GAMES)} games stored, against none`, prepare: (one) => storeMostGames(one) },
  words: { title: 'A good word, against the best play', prepare: (_, other) => chooseFullList(other) },
};

async function compare(name: string, positions: readonly Setup[]): Promise<void> {
  const pair = [await Harness.start(), await Harness.start()] as const;
  try {
    await COMPARISONS[name].prepare(...pair);
    console.log(`${COMPARISONS[name].title}:`);
    for (const section of ['cold', 'tab', 'turns']) await run(section, pair, positions);
  } finally {
    for (const harness of pair) await harness.close();
  }
}

const NAMES = Object.keys({ ...SECTIONS, ...COMPARISONS });
const { values, positionals } = parseArgs({ options: { against: { type: 'string' } }, allowPositionals: true });
const wanted = positionals.length > 0 ? positionals : NAMES;
const unknown = wanted.find((name) => !NAMES.includes(name));
if (unknown) throw new Error(`There is no section "${unknown}". Choose from ${NAMES.join(', ')}.`);
const folders = values.against === undefined ? [undefined] : [undefined, buildIn(values.against)];

await buildPracticeGame();
const harnesses: Harness[] = [];
try {
  for (const extensionFolder of folders) harnesses.push(await Harness.start({ extensionFolder }));
  for (const harness of harnesses) await chooseFullList(harness);
  console.log(`${await harnesses[0].browser.version()}. Each figure is a median.`);
  const positions = await positionsOfOneGame(harnesses[0]);
  for (const name of Object.keys(SECTIONS).filter((section) => wanted.includes(section)))
    await run(name, harnesses, positions);
  for (const name of wanted.filter((one) => one in COMPARISONS)) await compare(name, positions);
} finally {
  for (const harness of harnesses) await harness.close();
}
