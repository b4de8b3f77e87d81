import { useEffect, useLayoutEffect } from 'preact/hooks';
import { isEmptinessInDoubt } from '@/session/doubt';
import type { Plays } from '@/session/plays';
import type { RankedMove } from '@/session/ranking';
import type { Situation } from '@/session/situation';
import { isSameLetterThere, type Preview } from '../hooks/use-preview';
import { useWorkspace } from '../workspace-context';

const badgeOf = ({ suggestion: { action }, isDoubtful }: RankedMove): string =>
  action.kind === 'play' ? `${action.score}${isDoubtful ? '?' : ''}` : action.kind;

/** Keeps the toolbar's badge and the ghost tiles on the game's board in step with the list. */
export function usePageMarks(situation: Situation, plays: Plays, preview: Preview): void {
  const { state, settings, host } = useWorkspace();
  const page = host.gamePage;
  const { reading, position, isStandIn, isChanging, standing, unsubmitted } = situation;
  const best = plays.ranked?.moves[0];
  const isWanted = state.panel.isShown !== null && !settings.hints;
  const badge = best && isWanted && standing.turn !== 'opponent' ? badgeOf(best) : '';
  useEffect(() => page?.showBadge(badge), [badge]);

  // Ghost tiles in the frame would keep tab capture from looking for the hidden ones.
  const isOnPage = state.panel.isShown === true && !isStandIn && !(reading && isEmptinessInDoubt(reading));
  // A ghost under another letter stays, since that tile is not the one to lay.
  const laid = preview.ghosts.filter((ghost) => unsubmitted.some((tile) => isSameLetterThere(tile, ghost)));
  const ghosts =
    isOnPage && position && preview.ghosts.length > 0
      ? {
          size: position.board.length,
          tiles: preview.ghosts,
          laid: laid.map(({ row, col }) => ({ row, col })),
          isDoubtful: preview.isDoubtful,
        }
      : null;
  // Each tile that the player lays makes the board change for a moment, and the other ghosts must not blink.
  const keepsGhosts = isOnPage && isChanging;
  useLayoutEffect(
    () => (keepsGhosts ? undefined : page?.showGhosts(ghosts)),
    [JSON.stringify(ghosts), keepsGhosts, state.page.frameId],
  );
}
