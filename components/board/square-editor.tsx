import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { type Direction, describeSquare, runThrough, type Square, sameSquare, spell, step } from '@/game/board';
import type { Reading } from '@/game/reading';
import { BLANK, EMPTY, PREMIUMS, tileOf } from '@/game/rules';
import type { SquareChange } from '@/protocol/remembered-game';
import { capitalise } from '@/utils/wording';
import { DefinitionOf } from '../common/definition';
import { IconButton, type IconName } from '../common/icon';
import { LetterPicker } from '../common/letter-picker';
import { isTouchScreen } from '../common/touch';
import { useBroughtIntoView } from '../common/use-brought-into-view';
import { useBack } from '../hooks/use-back';
import { useWorkspace } from '../workspace-context';
import { toggleBlank } from './mini-board';
import { PictureDetail } from './picture-detail';

interface Props {
  readonly reading: Reading;
  readonly square: Square;
  onCorrect(change: SquareChange): void;
  /** Absent where there is no list to filter. */
  onFilter?(): void;
  onSelect(square: Square | null): void;
}

/** A square is smaller than a fingertip, so a near miss can be put right. */
const STEPS: readonly (readonly [IconName, label: string, Direction, distance: number])[] = [
  ['previous', 'Square to the left', 'across', -1],
  ['up', 'Square above', 'down', -1],
  ['below', 'Square below', 'down', 1],
  ['next', 'Square to the right', 'across', 1],
];

export function SquareEditor({ reading, square, onCorrect, onFilter, onSelect }: Props): JSX.Element {
  const { picture, host } = useWorkspace();
  const editor = useRef<HTMLFieldSetElement>(null);
  useBroughtIntoView(editor, true);
  useBack(host, 'editor', true, () => onSelect(null));
  const stepTo = (next: Square): void => onSelect(reading.board[next.row]?.[next.col] ? next : square);
  const letter = reading.board[square.row][square.col];
  const isUnsure = reading.unsure.some((unsure) => sameSquare(unsure, square));
  const runs =
    letter === EMPTY ? [] : (['across', 'down'] as const).map((way) => runThrough(reading.board, square, way));
  const words = [...new Set(runs.filter((run) => run.length > 1).map(spell))];
  return (
    <fieldset ref={editor} class="card square-editor" aria-label="Correct the square">
      <div class="line">
        <strong>{capitalise(describeSquare(square))}</strong>
        <span class="muted grow">{!isTouchScreen() && 'Type, or choose'}</span>
        {isTouchScreen() &&
          STEPS.map(([icon, label, direction, distance]) => (
            <IconButton
              key={label}
              name={icon}
              label={label}
              onClick={() => stepTo(step(square, direction, distance))}
            />
          ))}
        <IconButton name="close" label="Done" onClick={() => onSelect(null)} />
      </div>
      <LetterPicker
        label="Letter"
        current={letter.toUpperCase()}
        onPick={(picked) => onCorrect({ letter: tileOf(letter) === BLANK ? toggleBlank(picked) : picked })}
        others={[
          { label: 'No tile', isPressed: letter === EMPTY, run: () => onCorrect({ letter: EMPTY }) },
          letter !== EMPTY && {
            label: 'Blank',
            isPressed: tileOf(letter) === BLANK,
            run: () => onCorrect({ letter: toggleBlank(letter) }),
          },
        ]}
      />
      <div class="line wraps">
        {picture && isUnsure && <PictureDetail picture={picture} square={square} />}
        {letter === EMPTY && (
          <select
            aria-label="Bonus square"
            value={reading.premiums[square.row]?.[square.col]}
            onChange={(event) => onCorrect({ premium: event.currentTarget.value })}
          >
            {Object.entries(PREMIUMS).map(([symbol, { name }]) => (
              <option key={symbol} value={symbol}>
                {capitalise(name)}
              </option>
            ))}
          </select>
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
      {words.map((word) => (
        <div key={word} class="board-word">
          <strong>{word}</strong> <DefinitionOf word={word} />
        </div>
      ))}
    </fieldset>
  );
}
