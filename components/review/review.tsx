import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { turnsOf } from '@/game/record';
import type { BoardWithPremiums } from '@/game/scorer';
import { hidesBestPlays } from '@/session/help';
import { chancesOf, type TurningPoint, turningPointOf } from '@/session/review/chances';
import type { Review } from '@/session/review/review';
import { lossOfEntry } from '@/session/review/summary';
import { Icon } from '../common/icon';
import { useShortcuts } from '../common/keys';
import { SearchFailure } from '../common/search-failure';
import { isTouchScreen } from '../common/touch';
import { useWorkspace } from '../workspace-context';
import { ChancePlot, describeChance } from './chance-plot';
import { ProgressLabel } from './progress-label';
import { ReviewedTurn } from './reviewed-turn';
import { SkillAndLuck } from './skill-and-luck';
import { TurnList } from './turn-list';
import { describeTimePenalties, describeTurn, subjectOf } from './turn-wording';

const COSTLIEST_COUNT = 3;

function ReviewProgress({ review: { next, entries, error } }: { review: Review }): JSX.Element | null {
  if (error) return <SearchFailure error={error} />;
  if (next === undefined) return null;
  return (
    <ProgressLabel share={next / entries.length}>
      Checking turn {next + 1} of {entries.length}…
    </ProgressLabel>
  );
}

function describeTurning({ entries }: Review, boards: readonly BoardWithPremiums[], point: TurningPoint): string {
  const { entry } = entries[point.index];
  const when =
    entry.kind === 'turn'
      ? `, when ${subjectOf(entry.by).toLowerCase()} ${describeTurn(boards[point.index], entry)}`
      : '';
  return `${when}: your chance went from ${describeChance(point.before)} to ${describeChance(point.after)}.`;
}

export interface ReviewPlace {
  /** The index of the turn that the player has stepped to. */
  readonly turn: number | undefined;
  onTurn(index: number): void;
}

/** A game, turn by turn on one board. */
export function GameReview({ review, turn: picked, onTurn }: ReviewPlace & { review: Review }): JSX.Element {
  const { state } = useWorkspace();
  const { record, entries, next, error } = review;
  const stepper = useRef<HTMLDivElement>(null);
  const last = entries.length - 1;
  // A game that goes on is known by its latest board.
  const shown = Math.max(0, Math.min(picked ?? (record.isOver ? 0 : last), last));
  const show = (index: number): void => onTurn(Math.max(0, Math.min(index, last)));
  const showOnBoard = (index: number, isByKey: boolean): void => {
    show(index);
    // A phone has just enough room for the stepper, the board and the reason.
    if (!isByKey) stepper.current?.scrollIntoView({ block: isTouchScreen() ? 'start' : 'nearest' });
  };
  useShortcuts(stepper, {
    arrowleft: () => show(shown - 1),
    arrowright: () => show(shown + 1),
    home: () => show(0),
    end: () => show(last),
  });
  const { rules, premiums } = record;
  const boards = useMemo(() => turnsOf(record).map(({ board }) => ({ rules, board, premiums })), [record]);
  if (entries.length === 0) return <p class="muted">No turn of this game has been seen yet.</p>;

  const isDone = next === undefined;
  const chances = chancesOf(review);
  const hasPlot = entries.length > 1 && entries.some(({ position }) => position?.scores);
  const turningPoint = isDone ? turningPointOf(entries, chances) : undefined;
  const costliest = entries
    .filter((turn) => turn.entry.kind === 'turn' && turn.entry.by === 'me' && lossOfEntry(turn) > 0)
    .sort((a, b) => lossOfEntry(b) - lossOfEntry(a))
    .slice(0, COSTLIEST_COUNT);
  const stepButton = (distance: -1 | 1): JSX.Element => (
    <button
      type="button"
      class="button"
      aria-label={distance < 0 ? 'Previous turn' : 'Next turn'}
      aria-disabled={entries[shown + distance] === undefined}
      onClick={() => (isTouchScreen() ? showOnBoard(shown + distance, false) : show(shown + distance))}
    >
      <Icon name={distance < 0 ? 'previous' : 'next'} />
    </button>
  );
  const notes = [
    ...describeTimePenalties(record),
    entries.some(({ rating }) => rating?.ranking === 'everyday') &&
      'Where you had good words or a nudge, your turn is held against everyday words alone.',
    record.lexicon &&
      `This game used the word list ${record.lexicon}. The best plays here come from your own dictionary.`,
  ].filter(Boolean);
  return (
    <section class="review" aria-label="Review" aria-busy={!isDone && !error}>
      <div class="review-course stack tight">
        {hasPlot && <ChancePlot chances={chances} turningPoint={turningPoint} shown={shown} onShow={show} />}
        {!hasPlot && last > 0 && (
          <p class="muted">The chance of winning cannot be plotted without the scores and a rack.</p>
        )}
        <ReviewProgress review={review} />
        {turningPoint && (
          <p class="turning">
            The game turned at{' '}
            <button type="button" class="link" onClick={() => show(turningPoint.index)}>
              turn {turningPoint.index + 1}
            </button>
            {describeTurning(review, boards, turningPoint)}
          </p>
        )}
      </div>
      <div class="review-turn stack">
        <div ref={stepper} class="stepper line">
          {stepButton(-1)}
          <h3>
            Turn {shown + 1} of {entries.length}
          </h3>
          {stepButton(1)}
        </div>
        <ReviewedTurn
          key={`${shown} ${entries[shown].key}`}
          entry={entries[shown]}
          before={boards[shown]}
          hidesBest={hidesBestPlays(state) && !record.isOver}
          isWaiting={!isDone && shown >= next}
        />
      </div>
      <div class="review-sums stack">
        {isDone && <SkillAndLuck entries={entries} />}
        {isDone && costliest.length > 0 && (
          <TurnList name="Costliest turns" turns={costliest} boards={boards} shown={shown} onShow={showOnBoard} />
        )}
        <TurnList name="Every turn" turns={entries} boards={boards} shown={shown} onShow={showOnBoard} />
        {notes.length > 0 && <p class="muted">{notes.join(' ')}</p>}
      </div>
    </section>
  );
}
