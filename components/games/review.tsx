import type { JSX } from 'preact';
import { turnsOf } from '@/game/record';
import type { ReviewedEntry } from '@/game/review';
import { reviewOf } from '@/session/ratings';
import { sum } from '@/utils/statistics';
import { countOf } from '@/utils/wording';
import { SearchFailure } from '../common/search-failure';
import { useWorkspace } from '../workspace-context';
import { LeadPlot } from './lead-plot';
import { ReviewedTurn } from './reviewed-turn';
import { describeTimePenalties } from './turn-wording';
import { lossOf } from './wording';

const COSTLIEST_COUNT = 3;

const lossOfTurn = ({ rating }: ReviewedEntry): number => (rating ? lossOf(rating) : 0);

function describeTotal(mine: readonly ReviewedEntry[]): string {
  if (mine.length === 0) return 'None of your turns has been seen yet.';
  const bestCount = mine.filter((turn) => lossOfTurn(turn) === 0).length;
  const found = `You found the best play in ${bestCount} of ${countOf(mine.length, 'turn')} seen`;
  return bestCount === mine.length
    ? `${found}.`
    : `${found}, and lost ${countOf(sum(mine.map(lossOfTurn)), 'point')} in all.`;
}

/** The game under review: its lead, its costliest turns, and then every turn. */
export function GameReview(): JSX.Element | null {
  const { state, settings } = useWorkspace();
  const review = reviewOf(state);
  if (!review) return null;
  const { record, entries, error } = review;
  const isDone = !review.question;
  const boards = turnsOf(record);
  const mine = entries.filter(({ entry, rating }) => rating && entry.kind === 'turn' && entry.by === 'me');
  const costliest = mine
    .filter((turn) => lossOfTurn(turn) > 0)
    .sort((a, b) => lossOfTurn(b) - lossOfTurn(a))
    .slice(0, COSTLIEST_COUNT);
  const turnList = (name: string, turns: readonly ReviewedEntry[]): JSX.Element => (
    <div>
      <h3>{name}</h3>
      <ol aria-label={name}>
        {turns.map((turn) => (
          <ReviewedTurn
            key={turn.index}
            turn={turn}
            before={{ rules: record.rules, board: boards[turn.index].board, premiums: record.premiums }}
            hidesBest={settings.hints && !record.isOver}
          />
        ))}
      </ol>
    </div>
  );
  return (
    <section class="review stack" aria-label="Review" aria-busy={!isDone && !error}>
      <LeadPlot record={record} />
      {error && <SearchFailure error={error} />}
      {!isDone && !error && (
        <p class="busy">
          Reviewing turn {entries.length + 1} of {record.entries.length}…
        </p>
      )}
      {isDone && <p>{[describeTotal(mine), ...describeTimePenalties(record)].join(' ')}</p>}
      {isDone && record.lexicon && (
        <p class="muted">
          This game used the word list {record.lexicon}. The best plays here come from your own dictionary.
        </p>
      )}
      {isDone && costliest.length > 0 && turnList('Costliest turns', costliest)}
      {isDone && entries.length > 0 && turnList('Every turn', entries)}
    </section>
  );
}
