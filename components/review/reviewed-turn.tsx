import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isSameAction, tilesOf } from '@/game/move';
import { attemptOf, type RecordEntry } from '@/game/record';
import { scoreNoteOf, type TurnToReview } from '@/game/review';
import type { BoardWithPremiums } from '@/game/scorer';
import type { TurnReview } from '@/protocol/turn-review';
import type { GameEntry } from '@/session/review/review';
import { lossOfEntry, whyOfEntry } from '@/session/review/summary';
import { countOf } from '@/utils/wording';
import { BoardNumbers } from '../board/board-grid';
import { StillBoard } from '../board/still-board';
import { Callout } from '../common/callout';
import { Explorer, ExplorerFrame, findsEverydayBest } from '../explore/explorer';
import { HiddenPlays } from '../explore/hidden-plays';
import { TryResult } from '../explore/try-result';
import { useExploredList } from '../explore/use-explored-list';
import { useExplorer } from '../explore/use-explorer';
import { describeNoLoss, formatScore } from '../games/wording';
import { describeChallenge, describeTurn, subjectOf } from './turn-wording';
import { WhyCard } from './why-card';

interface Props {
  readonly entry: GameEntry;
  readonly before: BoardWithPremiums;
  /** An old best play may still be open, so hints hide it until the game is over. */
  readonly hidesBest: boolean;
  /** The review has yet to reach this turn. */
  readonly isWaiting: boolean;
}

function WhatHappened({ entry, before }: { entry: RecordEntry; before: BoardWithPremiums }): JSX.Element {
  const made =
    entry.kind === 'gap'
      ? `Turns that were not seen laid ${countOf(entry.tiles.length, 'tile')}`
      : `${subjectOf(entry.by)} ${describeTurn(before, entry)}`;
  const [mine, theirs] = entry.scores?.map(formatScore) ?? [];
  const remarks = [
    scoreNoteOf(before, entry),
    ...(entry.kind === 'turn' ? describeChallenge(entry) : []),
    mine && `That made it you ${mine}, them ${theirs}.`,
  ];
  return (
    <p class="what-happened">
      <strong>{made}.</strong> <span class="muted">{remarks.filter(Boolean).join(' ')}</span>
    </p>
  );
}

function ExploredTurn(props: Props & { turn: TurnToReview; review: TurnReview }): JSX.Element {
  const { entry, before, hidesBest, turn, review } = props;
  const { position, scorelessTurns } = turn;
  const [played, best] = [review.played.action, review.best.action];
  const [isHidden, setHidden] = useState(hidesBest);
  const { list, error } = useExploredList({ position, scorelessTurns }, review.rating.ranking, review);
  const explorer = useExplorer({ position, scorelessTurns }, list, { chosen: played, yardstick: played });
  const recorded = entry.entry.kind === 'turn' ? entry.entry : undefined;
  const why = whyOfEntry(entry);
  const noLoss =
    isSameAction(played, best) || review.rating.ranking !== 'equity'
      ? describeNoLoss(review.rating, 'was')
      : 'That was about as good as the best play.';
  return (
    <Explorer
      explorer={explorer}
      error={error}
      isHidden={isHidden}
      played={played}
      best={best}
      isBestEveryday={findsEverydayBest(review.rating, review)}
      by={recorded?.by}
      withdrawn={recorded?.withdrawn}
    >
      <WhatHappened entry={entry.entry} before={before} />
      {!why && <Callout tone="good">{noLoss}</Callout>}
      {why && !isHidden && <WhyCard why={why} />}
      {isHidden && (
        <HiddenPlays onShow={() => setHidden(false)}>
          {why && `That lost ${countOf(lossOfEntry(entry), 'point')}. `}
        </HiddenPlays>
      )}
      <TryResult explorer={explorer} hidesPlace={isHidden} />
    </Explorer>
  );
}

/** One turn of a review on its board. It can be explored where the mover's whole rack is known. */
export function ReviewedTurn(props: Props): JSX.Element {
  const { entry, turn, review } = props.entry;
  const { before, isWaiting } = props;
  if (turn && review) return <ExploredTurn {...props} turn={turn} review={review} />;
  const tiles = entry.kind === 'gap' ? entry.tiles : tilesOf(attemptOf(entry));
  const board = (
    <div class="explored-board">
      <div class="numbered-board">
        <BoardNumbers size={before.board.length} />
        <StillBoard reading={before} label="The board after this turn" preview={tiles} />
      </div>
    </div>
  );
  return (
    <ExplorerFrame board={board}>
      <div class="stack" aria-live="polite">
        <WhatHappened entry={entry} before={before} />
        {entry.kind === 'turn' && (
          <p class="muted">
            {isWaiting && turn
              ? 'This turn is still to be reviewed.'
              : props.entry.position
                ? 'This turn is not rated.'
                : 'The rack is not known, so this turn is not rated.'}
          </p>
        )}
      </div>
    </ExplorerFrame>
  );
}
