import type { JSX } from 'preact';
import type { Position } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { bagSize } from '@/game/unseen';
import type { ReadStatus } from '@/protocol/read-status';
import { gameOnScreen } from '@/session/memory';
import type { Plays } from '@/session/plays';
import type { Situation } from '@/session/situation';
import { countOf } from '@/utils/wording';
import { Callout, type CalloutAction } from '../common/callout';
import { SearchFailure } from '../common/search-failure';
import { tapOrClick } from '../common/touch';
import { describeResult } from '../games/wording';
import { useScopedState } from '../hooks/use-scoped-state';
import { useWorkspace } from '../workspace-context';
import { useFilters } from './filters';
import { MissingRack } from './missing-rack';
import { ScoreFields } from './score-fields';
import { WhichGame } from './which-game';

/** What the player can do when nothing, or not enough, could be read. */
export interface WaysForward {
  readonly readAgain?: CalloutAction;
  readonly allowHost?: CalloutAction;
  readonly pickPicture: CalloutAction;
  readonly pastePicture?: CalloutAction;
  readonly typeBoard: CalloutAction;
}

interface Props {
  readonly readStatus: ReadStatus;
  readonly situation: Situation;
  readonly plays: Plays;
  readonly ways: WaysForward;
}

function Busy({ children }: { children: string }): JSX.Element {
  return <p class="busy">{children}</p>;
}

function NothingRead({ readStatus, ways }: Pick<Props, 'readStatus' | 'ways'>): JSX.Element {
  const { readAgain, allowHost, pickPicture, typeBoard } = ways;
  if (readStatus.state === 'failed') {
    return (
      <Callout tone="warning" title="Could not read the game." actions={[allowHost, readAgain, pickPicture, typeBoard]}>
        {readStatus.problem.message}
      </Callout>
    );
  }
  return (
    <Callout title="No game in sight." actions={[allowHost, pickPicture, typeBoard]}>
      Open a game with its whole board in view, and suggestions appear by themselves. Or give it a screenshot.
    </Callout>
  );
}

function describeWayOut(position: Position): string {
  const inBag = bagSize(position);
  if (inBag >= rulesOf(position).leastBagToSwap) return 'Swap some, or pass.';
  return inBag > 0 ? 'Too few are in the bag to swap, so pass.' : 'The bag is empty, so pass.';
}

function NoMoves({ situation, plays }: Pick<Props, 'situation' | 'plays'>): JSX.Element {
  const { settings } = useWorkspace();
  const { clear } = useFilters(plays);
  if (settings.help === 'best' && settings.hints && plays.advice?.topScoring)
    return <Callout title="No everyday word fits.">Choose Best play for hints to a rarer one.</Callout>;
  if (plays.filterCount > 0 && plays.advice?.topScoring) {
    return <Callout title="No moves fit these filters." actions={[{ label: 'Clear filters', run: clear }]} />;
  }
  if (!situation.position?.rack) return <Callout title="No moves.">Your rack is empty, so you can only pass.</Callout>;
  return <Callout title="No moves.">These tiles fit nowhere. {describeWayOut(situation.position)}</Callout>;
}

function GameOver({ situation }: Pick<Props, 'situation'>): JSX.Element {
  const { state, dispatch } = useWorkspace();
  const [isEditing, setEditing] = useScopedState(situation.gameId, false);
  const result = describeResult(situation.standing);
  const mayBeUnsubmitted = gameOnScreen(state)?.positions.at(-1)?.mayBeUnsubmitted;
  return (
    <Callout
      tone={result?.startsWith('You won') ? 'good' : 'info'}
      title={`The game is over${mayBeUnsubmitted ? ' once these tiles are played' : ''}.`}
      actions={[
        {
          label: isEditing ? 'Done' : result ? 'Change the result' : 'Set the result',
          run: () => setEditing(!isEditing),
        },
        situation.standing.result && {
          label: 'It is not over',
          run: () => dispatch({ type: 'resultStated', result: undefined }),
        },
      ]}
      form={isEditing ? <ScoreFields situation={situation} /> : undefined}
    >
      {result ?? 'The final scores are not known'}.
    </Callout>
  );
}

/** The one message for the state that the panel is in. */
export function Status({ readStatus, situation, plays, ways }: Props): JSX.Element | null {
  const { dispatch, settings } = useWorkspace();
  const { reading, problems } = situation;
  if (situation.isChanging) return <Busy>Reading the board…</Busy>;
  if (!reading && problems.length === 0) return <NothingRead readStatus={readStatus} ways={ways} />;
  if (situation.isGameUnknown) return <WhichGame situation={situation} />;
  if (problems.length > 0) {
    const canVouch = problems.every(({ code }) => code === 'too-many-of-a-letter');
    const vouch = canVouch && { label: 'The tiles are right', run: () => dispatch({ type: 'unusualTilesAccepted' }) };
    return (
      <Callout
        tone="danger"
        title="Could not read a valid position."
        actions={[vouch, !situation.isStandIn && ways.readAgain]}
      >
        {problems.map(({ message }) => message).join(' ')} {tapOrClick()} a square or a rack tile to correct it.
      </Callout>
    );
  }
  if (situation.standing.isOver) return <GameOver situation={situation} />;
  if (situation.hasHadLastTurn)
    return <Callout title="That was your last turn.">Your opponent has one more, and then the game is over.</Callout>;
  if (reading?.rack === null) return <MissingRack situation={situation} reading={reading} />;
  if (plays.needsScores) return null;
  if (plays.awaitsRequest) {
    return (
      <Callout actions={[{ label: 'Suggest plays', run: () => dispatch({ type: 'adviceRequested' }) }]}>
        Automatic suggestions are off.
      </Callout>
    );
  }
  if (plays.error) return <SearchFailure error={plays.error} />;
  if (!plays.list) return <Busy>Searching…</Busy>;
  if (!plays.list.rows.some(({ play }) => play)) return <NoMoves situation={situation} plays={plays} />;
  const offer = settings.hints ? 'hints' : countOf(plays.list.rows.length, 'suggestion');
  return <p class="visually-hidden">Ready, with {offer}.</p>;
}
