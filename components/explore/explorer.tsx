// The one view in which a position is explored: the live game's, a turn of a review, or a puzzle's. It draws what
// `useExplorer` holds, and its parent says what the position is for.

import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Action, formatAction, type Move } from '@/game/move';
import type { Player, Rating } from '@/game/record';
import type { TurnReview } from '@/protocol/turn-review';
import { titleOfAction } from '@/session/action-names';
import { type Row, rowOf, rowsOf } from '@/session/rows';
import { SearchFailure } from '../common/search-failure';
import { usedBy } from '../hooks/use-preview';
import { useScopedState } from '../hooks/use-scoped-state';
import type { HintStep } from '../plays/hint-steps';
import { Comparison } from './comparison';
import { ExploredTurns, type Tag } from './explored-turns';
import { LayingBoard } from './laying-board';
import { marksOf } from './marks';
import { TheReply } from './replies';
import type { ExplorerState } from './use-explorer';

const LEADING_ROWS = 4;

/** A turn that is held against everyday words may still have a rare one as its best. */
export const findsEverydayBest = ({ ranking }: Rating, review: TurnReview | undefined): boolean =>
  ranking === 'everyday' && review?.best.rareWords.length === 0;

export function ExplorerFrame({ board, children }: { board: JSX.Element; children: ComponentChildren }): JSX.Element {
  return (
    <div class="explorer">
      <div class="explorer-columns">
        {board}
        <div class="explorer-side">{children}</div>
      </div>
    </div>
  );
}

interface Props {
  readonly explorer: ExplorerState;
  /** The search for the list has failed. */
  readonly error: string | undefined;
  /** Nothing is shown that would give the best turn away. */
  readonly isHidden: boolean;
  /** The turn that was made in the game. */
  readonly played?: Action;
  /** The play that was challenged off, where `played` is the pass that it came to. */
  readonly withdrawn?: Move;
  /** The best turn, where a review names one. */
  readonly best?: Action;
  readonly isBestEveryday?: boolean;
  /** Who is to move. It is the player unless given. */
  readonly by?: Player;
  readonly hints?: readonly HintStep[];
  /** What the position is for, and what came of the last try. */
  readonly children: ComponentChildren;
}

export function Explorer({
  explorer,
  error,
  isHidden,
  played,
  withdrawn,
  best,
  isBestEveryday,
  by,
  hints = [],
  children,
}: Props): JSX.Element {
  const { position, list, chosen, other, triedKeys, pairOf } = explorer;
  const [chosenKey, playedKey, bestKey] = [chosen, played, best].map((action) => action && formatAction(action));
  // A review is about two turns, and the heat would hide one of them.
  const [showsHeat, setHeat] = useState(played === undefined);
  const [reply, drawReply] = useScopedState<Move | null>(chosenKey ?? null, null);

  const leading = list && !isHidden ? rowsOf(position, list, LEADING_ROWS).map(({ key }) => key) : [];
  const shownKeys = [...leading, ...triedKeys, chosenKey, playedKey];
  const rows = list?.moves.filter(({ key }) => shownKeys.includes(key)).map((move) => rowOf(position, move)) ?? [];
  const [chosenRow, otherRow] = [chosenKey, other?.key].map((wanted) => rows.find(({ key }) => key === wanted));
  const bestLabel = isBestEveryday ? 'Best everyday' : 'Best';
  const tagsOf = ({ key }: Row): Tag[] => [
    ...(key === playedKey ? [{ text: 'Played', tone: 'warning' } as const] : []),
    ...(key === bestKey && !isHidden ? [{ text: bestLabel, tone: 'good' } as const] : []),
    ...(triedKeys.includes(key) ? [{ text: 'Tried', tone: 'own' } as const] : []),
  ];

  const turn = pairOf(chosen)?.turn;
  const drawn: Action | undefined =
    withdrawn && chosenKey === playedKey && !showsHeat && !reply ? { kind: 'play', ...withdrawn } : chosen;
  const marks = marksOf({
    action: drawn,
    opened: chosenRow?.suggestion.openedSquares,
    other:
      isHidden || (chosenKey === playedKey && playedKey === bestKey) || showsHeat ? undefined : otherRow?.suggestion,
    heat: showsHeat && !isHidden ? turn?.replies?.heat : undefined,
    reply,
  });
  const hintMarks = {
    highlighted: hints.flatMap(({ square }) => square ?? []),
    other: hints.findLast(({ tiles }) => tiles)?.tiles,
  };
  const failure = error ?? explorer.error;
  const legend = {
    preview: drawn && titleOfAction(position, drawn),
    other: otherRow && titleOfAction(position, otherRow.suggestion.action),
    opened: 'Opened by it',
    heat: 'Where the reply scores',
    reply: 'The reply',
  };
  return (
    <ExplorerFrame
      board={
        <LayingBoard
          position={position}
          marks={marks}
          hintMarks={hints.length > 0 ? hintMarks : undefined}
          used={hints.find(({ rackTiles }) => rackTiles)?.rackTiles ?? usedBy(drawn)}
          shownKey={`${explorer.isPicked && chosenKey} ${isHidden}`}
          legend={legend}
          onTry={explorer.tryTurn}
        />
      }
    >
      <div class="stack" aria-live="polite">
        {children}
        {failure && <SearchFailure error={failure} />}
      </div>
      {list && rows.length > 0 && (
        <ExploredTurns explorer={explorer} list={list} rows={rows} hidesFigures={isHidden} tagsOf={tagsOf} />
      )}
      {list && chosen && !isHidden && !failure && (
        <TheReply
          position={position}
          turn={turn}
          by={by}
          title={titleOfAction(position, chosen)}
          showsHeat={showsHeat}
          drawn={reply}
          onHeat={setHeat}
          onDraw={drawReply}
        />
      )}
      {list && !isHidden && chosenRow && otherRow && (
        <Comparison explorer={explorer} list={list} rows={rows} chosen={chosenRow} other={otherRow} />
      )}
    </ExplorerFrame>
  );
}
