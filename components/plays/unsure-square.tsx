import type { JSX } from 'preact';
import { describeSquare, letterAt, type Square } from '@/game/board';
import type { Reading } from '@/game/reading';
import { BLANK, EMPTY, PREMIUMS, tileOf } from '@/game/rules';
import { PictureDetail } from '../board/picture-detail';
import { onSingleClick } from '../common/single-click';
import type { GivenPicture } from '../hooks/use-picture-intake';
import { useWorkspace } from '../workspace-context';

interface Props {
  readonly picture: GivenPicture;
  readonly reading: Reading;
  onCorrect(square: Square): void;
}

function describeContent({ board, premiums }: Reading, square: Square): string {
  const letter = letterAt(board, square);
  if (letter === EMPTY)
    return `an empty ${PREMIUMS[letterAt(premiums, square)]?.name.replace(' square', '') ?? ''} square`;
  return `${tileOf(letter) === BLANK ? 'a blank played as' : 'the tile'} ${letter.toUpperCase()}`;
}

/** The first unsure square beside the player's own picture of it, so that one look settles it. */
export function UnsureSquare({ picture, reading, onCorrect }: Props): JSX.Element {
  const { dispatch } = useWorkspace();
  const [square, ...more] = reading.unsure;
  const confirm = (): void => dispatch({ type: 'squareCorrected', square, change: {} });
  return (
    <div class="callout warning unsure-square">
      <PictureDetail picture={picture} square={square} />
      <div class="stack tight">
        <p>
          Is {describeSquare(square)} <strong>{describeContent(reading, square)}</strong>?
          {more.length > 0 && ` There ${more.length > 1 ? 'are' : 'is'} ${more.length} more to check.`}
        </p>
        <div class="actions">
          <button type="button" class="button" onClick={onSingleClick(confirm)}>
            Yes
          </button>
          <button type="button" class="button" onClick={() => onCorrect(square)}>
            No, correct it
          </button>
        </div>
      </div>
    </div>
  );
}
