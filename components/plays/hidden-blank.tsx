import type { JSX } from 'preact';
import { describeSquare, type Square, sameSquare } from '@/game/board';
import { tellingSuspect } from '@/session/blank-question';
import { blankSuspectsOf } from '@/session/doubt';
import type { Plays } from '@/session/plays';
import type { Situation } from '@/session/situation';
import { Callout, type CalloutAction } from '../common/callout';
import { useWorkspace } from '../workspace-context';

/** Asks about a tile that may be a played blank only where the answer changes the first suggestion. */
export function HiddenBlank({ situation, plays }: { situation: Situation; plays: Plays }): JSX.Element | null {
  const { dispatch, settings } = useWorkspace();
  const { reading, position } = situation;
  const isAnswered = (tile: Square): boolean => situation.correctedSquares.some((square) => sameSquare(square, tile));
  const suspects = (reading ? blankSuspectsOf(reading) : []).filter((tile) => !isAnswered(tile));
  if (!position || suspects.length === 0) return null;
  // The tile's place would give a hint away.
  const tile = settings.hints ? undefined : tellingSuspect(position, plays.list?.rows ?? [], plays.ranking, suspects);
  if (!tile)
    return (
      <Callout>
        Played blanks do not show here, so a play may score less. To mark one, choose it on the small board.
      </Callout>
    );
  const answer = (label: string, letter: string): CalloutAction => ({
    label,
    run: (): void => dispatch({ type: 'squareCorrected', square: tile, change: { letter } }),
  });
  return (
    <Callout tone="warning" actions={[answer('Yes', tile.letter.toLowerCase()), answer('No', tile.letter)]}>
      Is the {tile.letter} at {describeSquare(tile)} a blank? If so, another play is better.
    </Callout>
  );
}
