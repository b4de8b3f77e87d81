import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { runsOn, sameSquare, spell } from '@/game/board';
import type { Reading } from '@/game/reading';
import type { Current } from '@/session/current';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { type Hindsight, useHindsight } from '../hooks/use-hindsight';
import type { Plays } from '../hooks/use-plays';
import { useServices } from '../services';
import { describePlace } from './rows';

/** An old best play may still be open, so with hints on its word stays hidden. */
function describeHindsight({ played, topScoring, wasBestPlay }: Hindsight, hidesWords: boolean): string {
  const yours = `You played ${played.words[0].word} for ${played.score}.`;
  if (played.score >= topScoring.score) return `${yours} Nothing scored more.`;
  if (wasBestPlay) return `${yours} That was the best play, though ${topScoring.score} could be scored.`;
  if (hidesWords) return `${yours} The best was ${topScoring.score - played.score} more.`;
  const { word } = topScoring.words[0];
  const place = word === played.words[0].word ? `, at ${describePlace(topScoring)}` : '';
  return `${yours} The best was ${word} for ${topScoring.score}${place}.`;
}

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
  const { preferences, changeWord } = useServices();
  const { reading, position } = current;
  const hindsight = useHindsight(current.isSupplied ? null : position, plays);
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
          Unsure of {countOf(unsureCount, 'square')}, ringed above. Click to confirm or correct. Nothing is exact until
          then.
        </Callout>
      )}
      {current.doubt && unsureCount === 0 && (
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
      {hindsight && !current.isSupplied && (
        <Callout tone={hindsight.wasBestPlay || hindsight.played.score >= hindsight.topScoring.score ? 'good' : 'info'}>
          {describeHindsight(hindsight, preferences.settings.hints)}
        </Callout>
      )}
    </div>
  );
}
