import { afterAll, afterEach, beforeAll } from 'vitest';
import type { ReaderName } from '../../../game/reading';
import { buildPracticeGame } from '../../practice/build';
import { Harness, type Tab } from './harness';
import type { LaunchOptions } from './launch';
import type { PanelState } from './panel-page';

/** One browser for a file of tests, with its tabs closed after each. The extension must have been built. */
export function useHarness(options: Omit<LaunchOptions, 'server'> = {}): () => Harness {
  let harness: Harness;
  beforeAll(async () => {
    await buildPracticeGame();
    harness = await Harness.start(options);
  });
  afterEach(() => harness.closeTabs());
  afterAll(() => harness?.close());
  return () => harness;
}

/** Waits until the panel shows the game's true board and, as its highest score, the true top play. */
export async function expectTopPlay({ game, panel }: Tab, reader?: ReaderName): Promise<PanelState> {
  const { board } = await game.position();
  const plays = await game.plays();
  const topScore = plays[0]?.score ?? 0;
  return panel.waitUntil(
    `a top play of ${topScore} by ${reader ?? 'any reader'} on ${JSON.stringify(board)}`,
    (state) =>
      state.board.join() === board.join() &&
      Math.max(0, ...state.suggestions.map(({ score }) => score)) === topScore &&
      (reader === undefined || state.reader === reader),
  );
}
