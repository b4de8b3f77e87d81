import type { JSX } from 'preact';
import type { Square } from '@/game/board';
import type { Position } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { isInLastTurns, knownTurnsLeft } from '@/game/unseen';
import type { Plays } from '@/session/plays';
import type { Situation } from '@/session/situation';
import { Callout } from '../common/callout';
import { useWorkspace } from '../workspace-context';
import { BoardWords } from './board-words';
import { Doubts } from './doubts';

interface Props {
  readonly situation: Situation;
  readonly plays: Plays;
  onCorrect(square: Square): void;
}

function describeLastTurn(position: Position): string {
  const turnsLeft = knownTurnsLeft(position);
  if (turnsLeft === 1) return 'This is your last turn, and it ends the game.';
  return `This is your last turn, and they ${turnsLeft ? '' : 'most likely '}have one more.`;
}

/** What the player should know besides the suggestions. */
export function Remarks({ situation, plays, onCorrect }: Props): JSX.Element {
  const { dispatch } = useWorkspace();
  const { reading, position, standing } = situation;
  const isWaiting = position !== null && standing.turn === 'opponent';

  return (
    <div class="remarks" aria-live="polite">
      {plays.advice?.notices.map(({ code, message }) => (
        <Callout key={code} tone="warning">
          {message}
        </Callout>
      ))}
      {position && situation.isRulesOverruled && (
        <Callout actions={[{ label: 'Undo', run: () => dispatch({ type: 'rulesChoiceUndone' }) }]}>
          As you said, this is scored by the rules of {rulesOf(position).name}.
        </Callout>
      )}
      {reading && <Doubts situation={situation} reading={reading} plays={plays} onCorrect={onCorrect} />}
      {position && isInLastTurns(position) && !isWaiting && !standing.isOver && (
        <Callout>{describeLastTurn(position)} Tiles that are left over cost nothing.</Callout>
      )}
      <BoardWords />
      {plays.lookAheadError && <Callout tone="warning">Look-ahead failed. {plays.lookAheadError}</Callout>}
      {isWaiting && (
        <Callout
          tone="warning"
          actions={[
            !reading?.turn && { label: 'It is my turn', run: () => dispatch({ type: 'turnStated', turn: 'me' }) },
          ]}
        >
          Waiting for your opponent. These are ideas for your next turn.
        </Callout>
      )}
    </div>
  );
}
