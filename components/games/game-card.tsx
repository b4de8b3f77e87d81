import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Board, tilesOn } from '@/game/board';
import type { RememberedGame } from '@/protocol/remembered-game';
import { hasTiles } from '@/session/games/positions';
import { WHAT_IF_ID } from '@/session/memory';
import { describeAge, describeSummary, titleOfGame } from './wording';

/** Empty boards belong to no game yet. The most recent comes first. */
export function listedGames(games: readonly RememberedGame[]): RememberedGame[] {
  return games
    .filter(({ id, board, revision }) => revision > 0 && id !== WHAT_IF_ID && hasTiles(board))
    .sort((a, b) => b.seenAt - a.seenAt);
}

function Thumbnail({ board }: { board: Board }): JSX.Element {
  const path = tilesOn(board).map(({ row, col }) => `M${col} ${row}h1v1h-1z`);
  return (
    <svg class="thumbnail" viewBox={`-0.5 -0.5 ${board.length + 1} ${board.length + 1}`} aria-hidden="true">
      <path d={path.join('')} />
    </svg>
  );
}

/** A game's small board, its scores and when it was last seen. */
export function GameCard({ game, isOnScreen }: { game: RememberedGame; isOnScreen?: boolean }): JSX.Element {
  const { board, summary, seenAt, imported } = game;
  const [thumbnail, title] = useMemo(() => [<Thumbnail key="board" board={board} />, titleOfGame(board)], [board]);
  const age = describeAge(seenAt, Date.now());
  return (
    <span class="game-card">
      {thumbnail}
      <span class="game-facts">
        <strong>{title}</strong> <span>{describeSummary(summary)}</span>{' '}
        <span class="muted">{isOnScreen ? 'On screen now' : `${imported ? 'Imported' : 'Last seen'} ${age}`}</span>
      </span>
    </span>
  );
}
