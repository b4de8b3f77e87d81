import type { JSX } from 'preact';
import type { Square } from '@/game/board';
import type { Reading } from '@/game/reading';
import { UNKNOWN_PREMIUM } from '@/game/rules';
import { isEmptinessInDoubt, mayHideBlank, squaresNotUnderstood } from '@/session/doubt';
import type { Plays } from '@/session/plays';
import type { Situation } from '@/session/situation';
import { countOf, listOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { tapOrClick } from '../common/touch';
import { useWorkspace } from '../workspace-context';
import { HiddenBlank } from './hidden-blank';
import { UnsureSquare } from './unsure-square';

interface Props {
  readonly situation: Situation;
  readonly reading: Reading;
  readonly plays: Plays;
  onCorrect(square: Square): void;
}

function Unsure({ situation, reading, onCorrect }: Props): JSX.Element | null {
  const { picture } = useWorkspace();
  const { unsure, unsureRack } = reading;
  if (isEmptinessInDoubt(reading)) {
    return (
      <Callout tone="warning" title="Unsure that the board is empty.">
        Part of it cannot be read from the page. If it has tiles, click the toolbar icon to read them from the screen.
      </Callout>
    );
  }
  if (picture && unsure.length > 0 && !situation.isGameUnknown)
    return <UnsureSquare picture={picture} reading={reading} onCorrect={onCorrect} />;
  const parts = [
    ...(unsure.length > 0 ? [countOf(unsure.length, 'square')] : []),
    ...(unsureRack.length > 0 ? [countOf(unsureRack.length, 'rack tile')] : []),
  ];
  if (!situation.position || parts.length === 0) return null;
  return (
    <Callout tone="warning">
      Unsure of {listOf(parts)}, marked with a dashed ring. {tapOrClick()} to confirm or correct.
    </Callout>
  );
}

/** One remark on the bonus squares, or else on the doubt that no other remark has told of. */
function LayoutOrTiles({ situation, reading }: Props): JSX.Element | null {
  const { position, doubt, miscount } = situation;
  if (reading.assumedLayout)
    return (
      <Callout>The bonus squares cannot be seen, so the usual layout is assumed, and the points may be off.</Callout>
    );
  if (!position) return null;
  const strangeCount = squaresNotUnderstood(position).length;
  if (strangeCount > 0) {
    return (
      <Callout tone="warning">
        Could not understand {countOf(strangeCount, 'bonus square')}, marked ? on the small board. A play that covers
        one may score more.
      </Callout>
    );
  }
  if (position.premiums.join().includes(UNKNOWN_PREMIUM))
    return <Callout>Each ? is a mystery square, and counts as plain. A play that covers one may score more.</Callout>;
  const isTold = reading.unsure.length + reading.unsureRack.length > 0 || miscount || mayHideBlank(reading);
  if (!doubt || isTold) return null;
  return <Callout tone="warning">The tiles left are uncertain, so nothing is exact: {doubt}.</Callout>;
}

/** What may be wrong with the reading. */
export function Doubts(props: Props): JSX.Element {
  const { situation, plays } = props;
  const { miscount } = situation;
  return (
    <>
      <Unsure {...props} />
      {miscount && (
        <Callout tone="warning">
          The game shows {countOf(miscount.shown, 'tile')} left, but this board and rack leave {miscount.counted}. A
          tile may be missed or misread, so check the small board.
        </Callout>
      )}
      <HiddenBlank situation={situation} plays={plays} />
      <LayoutOrTiles {...props} />
    </>
  );
}
