import type { JSX } from 'preact';
import { describeSquare, runThrough, type Square, sameSquare, spell } from '@/game/board';
import type { Reading } from '@/game/reading';
import { ALPHABET, BLANK, EMPTY, PREMIUMS, tileOf } from '@/game/rules';
import type { SquareChange } from '@/protocol/remembered-game';
import { capitalise } from '@/utils/wording';
import { DefinitionOf } from '../common/definition';
import { CheckField } from '../common/fields';
import { IconButton } from '../common/icon';
import { useWorkspace } from '../workspace-context';
import { toggleBlank } from './mini-board';
import { PictureDetail } from './picture-detail';

interface Props {
  readonly reading: Reading;
  readonly square: Square;
  onCorrect(change: SquareChange): void;
  /** Absent where there is no list to filter. */
  onFilter?(): void;
  onClose(): void;
}

export function SquareEditor({ reading, square, onCorrect, onFilter, onClose }: Props): JSX.Element {
  const { picture } = useWorkspace();
  const letter = reading.board[square.row][square.col];
  const isUnsure = reading.unsure.some((unsure) => sameSquare(unsure, square));
  const runs =
    letter === EMPTY ? [] : (['across', 'down'] as const).map((way) => runThrough(reading.board, square, way));
  const words = [...new Set(runs.filter((run) => run.length > 1).map(spell))];
  return (
    <fieldset class="card square-editor" aria-label="Correct the square">
      <div class="line">
        <strong>{capitalise(describeSquare(square))}</strong>
        <span class="muted grow">Type to correct it</span>
        <IconButton name="close" label="Done" onClick={onClose} />
      </div>
      <div class="line">
        <select
          aria-label="Letter"
          value={letter.toUpperCase()}
          onChange={(event) => onCorrect({ letter: event.currentTarget.value })}
        >
          {[...(EMPTY + ALPHABET)].map((option) => (
            <option key={option} value={option}>
              {option === EMPTY ? 'No tile' : option}
            </option>
          ))}
        </select>
        {letter === EMPTY ? (
          <select
            aria-label="Premium"
            value={reading.premiums[square.row]?.[square.col]}
            onChange={(event) => onCorrect({ premium: event.currentTarget.value })}
          >
            {Object.entries(PREMIUMS).map(([symbol, { name }]) => (
              <option key={symbol} value={symbol}>
                {capitalise(name)}
              </option>
            ))}
          </select>
        ) : (
          <CheckField
            label="Blank"
            value={tileOf(letter) === BLANK}
            onChange={() => onCorrect({ letter: toggleBlank(letter) })}
          />
        )}
        {isUnsure && (
          <button type="button" class="button primary" onClick={() => onCorrect({})}>
            It is right
          </button>
        )}
        {onFilter && !isUnsure && (
          <button type="button" class="button" onClick={onFilter}>
            Plays here
          </button>
        )}
      </div>
      {picture && isUnsure && <PictureDetail picture={picture} square={square} />}
      {words.map((word) => (
        <div key={word} class="board-word">
          <strong>{word}</strong> <DefinitionOf word={word} />
        </div>
      ))}
    </fieldset>
  );
}
