import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { nextPuzzle, type Puzzle, type Puzzles } from '@/session/review/puzzles';
import { listedGamesOf } from '@/session/stored-games';
import { countOf, formatCount } from '@/utils/wording';
import { Callout } from '../common/callout';
import { SearchFailure } from '../common/search-failure';
import { useFocusRequest } from '../common/use-focus-request';
import { titleOfGame } from '../games/wording';
import { ProgressLabel } from '../review/progress-label';
import { useWorkspace } from '../workspace-context';
import { PuzzleView } from './puzzle';

/** The player's costliest turns, one at a time. The one on the board stays there while more are found. */
export function PuzzlesView({ puzzles, onClose }: { puzzles: Puzzles; onClose(): void }): JSX.Element {
  const { state, host } = useWorkspace();
  const { waiting, gamesDone, gameCount, unreadId, question, error } = puzzles;
  const root = useRef<HTMLElement>(null);
  const focus = useFocusRequest(root);
  const [{ puzzle, count }, setShown] = useState<{ puzzle?: Puzzle; count: number }>({ count: 0 });
  const next = puzzle ? undefined : nextPuzzle(waiting, Date.now());
  useLayoutEffect(() => focus('.link'), []);
  useLayoutEffect(() => {
    if (!next) return;
    setShown({ puzzle: next, count: count + 1 });
    if (count > 0) focus('[role=gridcell][tabindex="0"]');
  }, [next]);

  const isSearching = (unreadId !== undefined || question !== undefined) && !error;
  const game = listedGamesOf(state).find(({ id }) => id === puzzle?.gameId);
  return (
    <section ref={root} class="long-view stack padded" aria-label="Puzzles">
      <p class="line">
        <button type="button" class="link grow" onClick={onClose}>
          <span aria-hidden="true">← </span>All games
        </button>
        {host.gamePage && (
          <button type="button" class="link" onClick={() => host.openPage('puzzles')}>
            Open in a full tab
          </button>
        )}
      </p>
      <div class="line">
        <h2 class="grow">{game ? `A puzzle from ${titleOfGame(game)}` : 'Puzzles'}</h2>
        {waiting.length > 0 && (
          <span class="muted">
            {formatCount(waiting.length)}
            {gamesDone < gameCount && '+'} to solve
          </span>
        )}
      </div>
      {error && <SearchFailure error={error} />}
      {puzzle && <PuzzleView key={count} puzzle={puzzle} onNext={() => setShown({ count })} />}
      {isSearching && (
        <ProgressLabel share={gamesDone / gameCount}>
          Looking for costly turns in game {formatCount(gamesDone + 1)} of {formatCount(gameCount)}…
        </ProgressLabel>
      )}
      {!puzzle && !next && !isSearching && !error && (
        <Callout
          tone={count > 0 ? 'good' : 'info'}
          title={count > 0 ? 'You have solved them all.' : 'No puzzles are waiting.'}
        >
          A turn of yours that loses 10 points or more becomes a puzzle. None is left in your{' '}
          {countOf(gameCount, 'game')}.
        </Callout>
      )}
    </section>
  );
}
