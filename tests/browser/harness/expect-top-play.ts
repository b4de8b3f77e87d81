import type { ReaderName } from '@/protocol/read-status';
import type { Tab } from '@/tests/support/browser/harness';
import type { PanelState } from '@/tests/support/browser/panel-page';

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
