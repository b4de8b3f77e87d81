import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Square } from '@/game/board';
import { scoreOf } from '@/game/move';
import type { ReadStatus } from '@/protocol/read-status';
import { dependsOnDoubt } from '@/session/doubt';
import { MiniBoard } from '../board/mini-board';
import { Rack } from '../board/rack';
import { SquareEditor } from '../board/square-editor';
import { useShortcuts } from '../common/keys';
import { classes } from '../common/wording';
import type { GamePage } from '../game-page';
import { type Plays, usePlays } from '../hooks/use-plays';
import { usePreview } from '../hooks/use-preview';
import { useScopedState } from '../hooks/use-scoped-state';
import type { Table } from '../hooks/use-table';
import { useServices } from '../services';
import { Controls } from './controls';
import { Hints } from './hints';
import { Remarks } from './remarks';
import { Status, type WaysForward } from './status';
import { SuggestionList } from './suggestion-list';

interface Props {
  readonly page: GamePage | undefined;
  readonly readStatus: ReadStatus;
  readonly table: Table;
  readonly ways: WaysForward;
  /** This view is in front of the player. */
  readonly isActive: boolean;
}

function LookAheadProgress({ refinement: { isRunning, analysis } }: Pick<Plays, 'refinement'>): JSX.Element {
  // The track is always there, so that the list does not move when the bar comes and goes.
  return (
    <div class="progress">
      {isRunning && <progress aria-label="Looking ahead" title="Looking ahead" value={analysis?.progress ?? 0} />}
    </div>
  );
}

export function PlaysView({ page, readStatus, table, ways, isActive }: Props): JSX.Element {
  const { hints } = useServices().preferences.settings;
  const { reading, position } = table;
  const view = useRef<HTMLDivElement>(null);
  const plays = usePlays(table, isActive);
  const preview = usePreview(table, plays);
  const [selected, select] = useScopedState<Square | null>(String(reading?.board.length), null);
  const topScoring = plays.advice?.topScoring;

  const badge = topScoring && !hints ? String(scoreOf(topScoring.action)) : '';
  useLayoutEffect(() => page?.showBadge(badge), [badge]);
  useLayoutEffect(() => {
    const isOnPage = page?.isPanelShown && position && !table.isSupplied && preview.tiles.length > 0;
    page?.showGhosts(isOnPage ? { size: position.board.length, tiles: preview.tiles } : null);
  }, [preview.tiles, table.isSupplied, page?.isPanelShown]);

  const enterList = (): void =>
    view.current?.querySelector<HTMLElement>('[data-suggestion], [data-next-hint]')?.focus();
  const clear = (): void => (selected ? select(null) : preview.pin(null));
  useShortcuts(
    view,
    isActive ? { arrowdown: enterList, n: hints ? preview.revealHint : undefined, escape: clear } : {},
  );

  const filterBy = (square: Square): void => {
    plays.setFilter({ ...plays.filter, square });
    select(null);
  };
  const hintWarning = (): string | undefined => {
    if (topScoring?.doubtfulWords.length) return 'The game may refuse a word of this play.';
    if (preview.hinted && reading && dependsOnDoubt(preview.hinted, reading)) return 'It depends on an unsure square.';
  };

  return (
    <div ref={view} class={classes('plays', reading && 'has-board')}>
      {reading && (
        <div class={classes('table', table.isChanging && 'changing')}>
          <MiniBoard
            reading={reading}
            marks={{
              preview: preview.tiles,
              highlighted: preview.highlighted,
              faulty: table.problems.flatMap(({ squares = [] }) => squares),
              corrected: table.correctedSquares,
            }}
            selected={selected}
            onSelect={select}
            onCorrect={table.correctSquare}
          />
          <Rack reading={reading} onCorrect={table.correctRack} />
        </div>
      )}
      <div class="advice">
        <div class="stack above-list">
          {reading && selected && (
            <SquareEditor
              reading={reading}
              square={selected}
              onCorrect={(change) => table.correctSquare(selected, change)}
              onFilter={position && !hints ? () => filterBy(selected) : undefined}
              onClose={() => select(null)}
            />
          )}
          {reading && <Controls table={table} plays={plays} isActive={isActive} />}
          <Remarks table={table} plays={plays} />
          <div role="status">
            <Status readStatus={readStatus} table={table} plays={plays} ways={ways} />
          </div>
        </div>
        {preview.hinted && (
          <Hints
            play={preview.hinted}
            warning={hintWarning()}
            revealed={preview.hintsRevealed}
            onReveal={preview.revealHint}
          />
        )}
        {!hints && position && reading && plays.rows && plays.rows.length > 0 && (
          <>
            <LookAheadProgress refinement={plays.refinement} />
            <SuggestionList
              plays={plays}
              rows={plays.rows}
              position={position}
              reading={reading}
              pinned={preview.pinned}
              onPoint={preview.point}
              onPin={preview.pin}
            />
          </>
        )}
      </div>
    </div>
  );
}
