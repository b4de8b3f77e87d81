import type { JSX } from 'preact';
import type { Square } from '@/game/board';
import type { Reading } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { isEmptinessInDoubt, mayHideBlank, squaresNotUnderstood } from '@/session/doubt';
import type { Plays } from '@/session/plays';
import type { Situation } from '@/session/situation';
import { countOf, listOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { useWorkspace } from '../workspace-context';
import { BoardWords } from './board-words';
import { HiddenBlank } from './hidden-blank';
import { UnsureSquare } from './unsure-square';

interface Props {
  readonly situation: Situation;
  readonly plays: Plays;
  onCorrect(square: Square): void;
}

/** "2 squares and 1 rack tile", or nothing where all is sure. */
function describeUnsure({ unsure, unsureRack }: Reading): string {
  return listOf([
    ...(unsure.length > 0 ? [countOf(unsure.length, 'square')] : []),
    ...(unsureRack.length > 0 ? [countOf(unsureRack.length, 'rack tile')] : []),
  ]);
}

/** What the player should know besides the suggestions. */
export function Remarks({ situation, plays, onCorrect }: Props): JSX.Element {
  const { dispatch, picture } = useWorkspace();
  const { reading, position, standing, miscount } = situation;
  const isWaiting = position !== null && standing.turn === 'opponent';
  const unsure = reading && position ? describeUnsure(reading) : '';
  const areBlanksHidden = position !== null && reading !== null && mayHideBlank(reading);
  const strangeCount = position ? squaresNotUnderstood(position).length : 0;
  const isAsked = picture !== null && reading !== null && reading.unsure.length > 0 && !situation.isGameUnknown;
  const mayHideTiles = reading !== null && isEmptinessInDoubt(reading);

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
      {mayHideTiles && (
        <Callout tone="warning" title="Unsure that the board is empty.">
          Part of it cannot be read from the page. If it has tiles, click the toolbar icon to read them from the screen.
        </Callout>
      )}
      {isAsked && <UnsureSquare picture={picture} reading={reading} onCorrect={onCorrect} />}
      {unsure !== '' && !mayHideTiles && !isAsked && (
        <Callout tone="warning">Unsure of {unsure}, marked with a dashed ring. Click to confirm or correct.</Callout>
      )}
      {miscount && (
        <Callout tone="warning">
          The game shows {countOf(miscount.shown, 'tile')} left, but this board and rack leave {miscount.counted}. A
          tile may be missed or misread, so check the small board.
        </Callout>
      )}
      <HiddenBlank situation={situation} plays={plays} />
      {situation.doubt &&
        unsure === '' &&
        !miscount &&
        !areBlanksHidden &&
        !reading?.assumedLayout &&
        strangeCount === 0 && (
          <Callout tone="warning">The tiles left are uncertain, so nothing is exact: {situation.doubt}.</Callout>
        )}
      {strangeCount > 0 && (
        <Callout tone="warning">
          {countOf(strangeCount, 'bonus square')} marked ? could not be understood, and{' '}
          {strangeCount > 1 ? 'count' : 'counts'} as plain. A play that covers one may score more.
        </Callout>
      )}
      {reading?.assumedLayout && (
        <Callout>The bonus squares cannot be seen, so the usual layout is assumed, and the points may be off.</Callout>
      )}
      {position?.turnsLeft && !isWaiting && (
        <Callout>
          This is your last turn{position.turnsLeft === 2 ? ', and they have one more' : ' and ends the game'}. Tiles
          that are left over cost nothing.
        </Callout>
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
