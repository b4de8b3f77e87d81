import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { gameById } from '@/session/memory';
import { puzzlesOf } from '@/session/review/puzzles';
import { listedGamesOf } from '@/session/stored-games';
import { Callout } from '../common/callout';
import { FileButton } from '../common/file-button';
import { useBack } from '../hooks/use-back';
import { useScopedState } from '../hooks/use-scoped-state';
import { PuzzlesView } from '../puzzles/puzzles-view';
import { useWorkspace } from '../workspace-context';
import { GameCard } from './game-card';
import { GameList } from './game-list';
import { useGameImport } from './import-games';
import { MemoryNotices } from './memory-notices';
import { OpenGame } from './open-game';

/** The remembered games, or the one that the player opens. */
export function GamesView({ isActive }: { isActive: boolean }): JSX.Element | null {
  const { state, dispatch, host } = useWorkspace();
  const [query, setQuery] = useState('');
  // It is kept here, so that a look at another tab does not lose the place.
  const [turn, setTurn] = useScopedState<number | undefined>(state.openGameId, undefined);
  const { importFiles, question } = useGameImport();
  const openGame = (gameId: string | null): void => dispatch({ type: 'gameOpened', gameId });
  useBack(host, 'view', isActive && (state.arePuzzlesOpen || state.openGameId !== null), () => openGame(null));
  if (!isActive) return null;
  const puzzles = puzzlesOf(state);
  if (puzzles) return <PuzzlesView puzzles={puzzles} onClose={() => openGame(null)} />;
  const open = gameById(state, state.openGameId);
  if (open && !open.isForgotten)
    return <OpenGame key={open.id} game={open} turn={turn} onTurn={setTurn} onClose={() => openGame(null)} />;

  const games = listedGamesOf(state);
  return (
    <div class="tool stack padded">
      <div class="line">
        <h2 class="grow">Your games</h2>
        {games.length > 0 && (
          <button
            type="button"
            class="button"
            title="Your costliest turns, to try again"
            onClick={() => dispatch({ type: 'puzzlesOpened' })}
          >
            Puzzles
          </button>
        )}
        <FileButton name="gcg" multiple onFile={importFiles}>
          Import GCG
        </FileButton>
      </div>
      <div class="which-player" aria-live="polite">
        {question}
      </div>
      <MemoryNotices
        gameMemory={state.preferences.stored?.gameMemory}
        host={host}
        unreadableCount={state.unreadableCount}
      />
      {state.games.some(({ isDraft, id }) => isDraft && games.some((game) => game.id === id)) && (
        <Callout>This site is not allowed, so its games last only until this tab closes.</Callout>
      )}
      {games.length === 0 && state.areGamesListed && (
        <Callout title="No games yet.">
          Each game that Words with Hints sees is listed here, with a review of your turns.
        </Callout>
      )}
      <GameList label="Games" games={games} query={query} onQuery={setQuery}>
        {(game) => (
          <button type="button" onClick={() => openGame(game.id)}>
            <GameCard game={game} isOnScreen={game.id === state.sighting?.gameId} />
          </button>
        )}
      </GameList>
    </div>
  );
}
