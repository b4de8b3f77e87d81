import type { JSX } from 'preact';
import { scoreOf } from '@/game/move';
import { attemptOf } from '@/game/record';
import { type ReviewedEntry, scoreNoteOf } from '@/game/review';
import type { BoardWithPremiums } from '@/game/scorer';
import { countOf } from '@/utils/wording';
import { classes } from '../common/classes';
import { useWorkspace } from '../workspace-context';
import { describeChallenge, describeTurn, subjectOf } from './turn-wording';
import { describeBest, lossOf, titleOfAction } from './wording';

interface Props {
  readonly turn: ReviewedEntry;
  readonly before: BoardWithPremiums;
  /** An old best play may still be open, so hints hide it until the game is over. */
  readonly hidesBest: boolean;
}

/** One line of a review: the rack, what was played, the best and the loss. */
export function ReviewedTurn({
  turn: { entry, position, rating, scorelessTurns },
  before,
  hidesBest,
}: Props): JSX.Element {
  const { dispatch, openTab } = useWorkspace();
  if (entry.kind === 'gap') {
    return <li class="turn gap muted">Turns not seen, with {countOf(entry.tiles.length, 'tile')}</li>;
  }
  const { by } = entry;
  const action = attemptOf(entry);
  const remarks = [scoreNoteOf(before, entry) ?? [], describeChallenge(entry)].flat();
  const note = remarks.length > 0 && <p class="muted">{remarks.join(' ')}</p>;
  if (!position || !rating) {
    return (
      <li class="turn muted">
        {subjectOf(by)} {describeTurn(before, entry)}
        {note}
      </li>
    );
  }
  const loss = lossOf(rating);
  const title = titleOfAction(before, action);
  const tryAgain = (): void => {
    dispatch({
      type: 'secondTryChosen',
      secondTry: { position, scorelessTurns, by, played: action, rating, laid: [], hintsRevealed: 0 },
    });
    openTab('Plays');
  };
  return (
    <li class="turn">
      <p class="line">
        <span class="grow">
          {by === 'opponent' && 'They: '}
          <strong class={classes(entry.withdrawn && 'withdrawn')}>{title}</strong>{' '}
          {action.kind === 'play' && `for ${scoreOf(action)}`}
        </span>
        <span class="held muted">
          <span class="visually-hidden">From the rack </span>
          {position.rack}
        </span>
        <span class={classes('tag', loss > 0 ? 'warning' : 'good')}>{loss > 0 ? `Lost ${loss}` : 'Best'}</span>
      </p>
      {note}
      {loss > 0 && (
        <p class="line">
          <span class="grow muted">
            {hidesBest ? 'Hints hide the best play.' : `The best was ${describeBest(position, rating.best, action)}`}
          </span>
          <button type="button" class="link" aria-label={`Try again: ${title}`} onClick={tryAgain}>
            Try again
          </button>
        </p>
      )}
    </li>
  );
}
