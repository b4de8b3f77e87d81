import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Board, tilesOn } from '@/game/board';
import { boardOfSummary, type GameSummary } from '@/protocol/game-summary';
import { describeAge, describeSummary, otherGameNameOf, titleOfGame } from './wording';

function Thumbnail({ board }: { board: Board }): JSX.Element {
  const path = tilesOn(board).map(({ row, col }) => `M${col} ${row}h1v1h-1z`);
  return (
    <svg class="thumbnail" viewBox={`-0.5 -0.5 ${board.length + 1} ${board.length + 1}`} aria-hidden="true">
      <path d={path.join('')} />
    </svg>
  );
}

/** A game's small board, its scores, which game it is and when it was last seen. */
export function GameCard({ game, isOnScreen }: { game: GameSummary; isOnScreen?: boolean }): JSX.Element {
  const { squares, name, standing, seenAt } = game;
  const [thumbnail, title] = useMemo(
    () => [<Thumbnail key="board" board={boardOfSummary(game)} />, titleOfGame(game)],
    [squares, name],
  );
  const age = describeAge(seenAt, Date.now());
  const gameName = otherGameNameOf(game);
  return (
    <span class="game-card">
      {thumbnail}
      <span class="game-facts">
        <strong>{title}</strong> <span>{describeSummary(standing)}</span>{' '}
        <span class="muted">
          {gameName && `${gameName} · `}
          {isOnScreen ? 'On screen now' : `Last seen ${age}`}
        </span>
      </span>
    </span>
  );
}
