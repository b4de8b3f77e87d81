import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { runsOn, sameSquare, spell } from '@/game/board';
import type { Reading } from '@/game/reading';
import type { Current } from '@/session/current';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import type { Plays } from '../hooks/use-plays';
import { useServices } from '../services';

/** A word with an unsure square is more likely a misread than a word to learn. */
function isSurelyRead(word: string, { board, unsure }: Reading): boolean {
  return runsOn(board).some(
    (run) => spell(run) === word && !run.some((tile) => unsure.some((square) => sameSquare(square, tile))),
  );
}

interface Props {
  readonly current: Current;
  readonly plays: Plays;
}

/** What the player should know besides the suggestions. */
export function Remarks({ current, plays }: Props): JSX.Element {
  const { preferences, changeWord, dispatch } = useServices();
  const { reading, position, standing, miscount } = current;
  const isWaiting = position !== null && standing.turn === 'opponent';
  const [declined, setDeclined] = useState<readonly string[]>([]);
  const unsureCount = reading && position ? reading.unsure.length + reading.unsureRack.length : 0;
  const unknown = plays.advice?.unknownWords.find(
    (word) =>
      !declined.includes(word) && !preferences.choice.removed.includes(word) && reading && isSurelyRead(word, reading),
  );

  return (
    <div class="remarks" aria-live="polite">
      {plays.notices.map(({ code, message }) => (
        <Callout key={code} tone="warning">
          {message}
        </Callout>
      ))}
      {unsureCount > 0 && (
        <Callout tone="warning">
          Unsure of {countOf(unsureCount, 'square')}, marked with a dashed ring. Click to confirm or correct.
        </Callout>
      )}
      {miscount && (
        <Callout tone="warning">
          The game shows {countOf(miscount.shown, 'tile')} left, but this board and rack leave {miscount.counted}. A
          tile may be missed or misread, so check the small board.
        </Callout>
      )}
      {current.doubt && unsureCount === 0 && !miscount && (
        <Callout tone="warning">The tiles left are uncertain, so nothing is exact: {current.doubt}.</Callout>
      )}
      {reading?.assumedLayout && <Callout>The premiums cannot be seen, so the usual layout is assumed.</Callout>}
      {unknown && (
        <Callout
          actions={[
            { label: `Learn ${unknown}`, run: () => changeWord(unknown, 'learn') },
            { label: 'No', run: () => setDeclined([...declined, unknown]) },
          ]}
        >
          {unknown} is not in the dictionary.
        </Callout>
      )}
      {plays.refinement.error && <Callout tone="warning">Look-ahead failed. {plays.refinement.error}</Callout>}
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
