import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Square } from '@/game/board';
import { formatAction, scoreOf } from '@/game/move';
import type { ReadStatus } from '@/protocol/read-status';
import type { SquareChange } from '@/protocol/remembered-game';
import type { Current } from '@/session/current';
import { dependsOnDoubt } from '@/session/doubt';
import { gameOnScreen } from '@/session/memory';
import { MiniBoard } from '../board/mini-board';
import { Rack } from '../board/rack';
import { SquareEditor } from '../board/square-editor';
import { useShortcuts } from '../common/keys';
import { classes } from '../common/wording';
import type { GamePage } from '../game-page';
import { Review } from '../games/review';
import { type Plays, usePlays } from '../hooks/use-plays';
import { usePreview } from '../hooks/use-preview';
import { useScopedState } from '../hooks/use-scoped-state';
import { useServices } from '../services';
import { Controls } from './controls';
import { Hints } from './hints';
import { Remarks } from './remarks';
import { ScoreLine } from './score-line';
import { Status, type WaysForward } from './status';
import { SuggestionList } from './suggestion-list';
import { useShownAdvice } from './use-shown-advice';

interface Props {
  readonly page: GamePage | undefined;
  readonly readStatus: ReadStatus;
  readonly current: Current;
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

export function PlaysView({ page, readStatus, current, ways, isActive }: Props): JSX.Element {
  const { state, dispatch, preferences } = useServices();
  const { hints } = preferences.settings;
  const { reading, position } = current;
  const view = useRef<HTMLDivElement>(null);
  const plays = usePlays(current, isActive);
  const preview = usePreview(current, plays);
  const [selected, select] = useScopedState<Square | null>(`${current.gameId} ${reading?.board.length}`, null);
  const topScoring = plays.advice?.topScoring;

  const { turn, isOver } = current.standing;
  const finishedGame = isOver ? gameOnScreen(state) : undefined;
  useShownAdvice(plays.listKey, hints && topScoring ? formatAction(topScoring.action) : undefined, 'score');

  const badge = topScoring && !hints && turn !== 'opponent' ? String(scoreOf(topScoring.action)) : '';
  useLayoutEffect(() => page?.showBadge(badge), [badge]);
  useLayoutEffect(() => {
    const isOnPage = state.panel.isShown && position && !current.isSupplied && preview.tiles.length > 0;
    page?.showGhosts(
      isOnPage ? { size: position.board.length, tiles: preview.tiles, laid: current.unsubmitted } : null,
    );
  }, [preview.tiles, current.isSupplied, state.panel.isShown]);

  const enterList = (): void =>
    view.current?.querySelector<HTMLElement>('[data-suggestion], [data-next-hint]')?.focus();
  const clear = (): void => (selected ? select(null) : preview.pin(null));
  useShortcuts(
    view,
    isActive ? { arrowdown: enterList, n: hints ? preview.revealHint : undefined, escape: clear } : {},
  );

  const correctSquare = (square: Square, change: SquareChange): void =>
    dispatch({ type: 'squareCorrected', square, change });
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
        <div class={classes('board-and-rack', current.isChanging && 'changing')}>
          <MiniBoard
            reading={reading}
            marks={{
              preview: preview.tiles,
              laid: current.unsubmitted,
              highlighted: preview.highlighted,
              faulty: current.problems.flatMap(({ squares = [] }) => squares),
              corrected: current.correctedSquares,
            }}
            selected={selected}
            onSelect={select}
            onCorrect={correctSquare}
          />
          <Rack reading={reading} onCorrect={(tiles) => dispatch({ type: 'rackCorrected', tiles })} />
        </div>
      )}
      <div class="advice">
        <div class="stack above-list">
          {reading && selected && !state.retry && (
            <SquareEditor
              reading={reading}
              square={selected}
              onCorrect={(change) => correctSquare(selected, change)}
              onFilter={position && !hints ? () => filterBy(selected) : undefined}
              onClose={() => select(null)}
            />
          )}
          <ScoreLine current={current} analysis={plays.refinement.analysis} />
          {reading && !state.retry && !isOver && <Controls current={current} plays={plays} isActive={isActive} />}
          <Remarks current={current} plays={plays} />
          <div role="status">
            <Status readStatus={readStatus} current={current} plays={plays} ways={ways} />
          </div>
        </div>
        {finishedGame && isActive && <Review game={finishedGame} />}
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
              pinnedKey={preview.pinnedKey}
              onPoint={preview.point}
              onPin={preview.pin}
            />
          </>
        )}
      </div>
    </div>
  );
}
