// biome-ignore-all lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA builds its grid on a table.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { describeSquare, type PlacedTile, type Square, sameSquare } from '@/game/board';
import type { Reading } from '@/game/reading';
import { BLANK, EMPTY, PREMIUMS, tileOf, UNKNOWN_PREMIUM } from '@/game/rules';
import { classes } from '../common/classes';
import { lookOfSquare } from './square-look';

export interface BoardMarks {
  readonly preview: readonly PlacedTile[];
  /** Tiles that the player has laid and not submitted. */
  readonly laid: readonly PlacedTile[];
  readonly highlighted: readonly Square[];
  readonly faulty: readonly Square[];
  readonly corrected: readonly Square[];
}

interface Props {
  readonly reading: Reading;
  readonly row: number;
  readonly marks: BoardMarks;
  /** The square that Tab stops at. */
  readonly cursor: Square;
  readonly selected: Square | null;
}

function describeContent(letter: string, premium: string): string {
  const { label, name } = PREMIUMS[premium] ?? PREMIUMS[UNKNOWN_PREMIUM];
  if (letter === EMPTY) return /\w/.test(label) ? `${name}, ${label}` : name;
  return tileOf(letter) === BLANK ? `blank ${letter.toUpperCase()}` : letter;
}

function cell({ reading, marks, cursor, selected }: Props, square: Square): JSX.Element {
  const isHere = (other: Square): boolean => sameSquare(other, square);
  const read = reading.board[square.row][square.col];
  const premium = reading.premiums[square.row]?.[square.col];
  const previewed = marks.preview.find(isHere)?.letter;
  const laid = marks.laid.find(isHere)?.letter;
  const look = lookOfSquare(reading, square, previewed ?? laid ?? read);
  const isUnsure = reading.unsure.some(isHere);
  const states = [isUnsure && 'unsure', laid && `laid ${laid}`, previewed && `suggested ${previewed}`];
  return (
    <td
      key={square.col}
      role="gridcell"
      tabIndex={isHere(cursor) ? 0 : -1}
      aria-label={[describeSquare(square), describeContent(read, premium), ...states.filter(Boolean)].join(', ')}
      aria-selected={selected !== null && isHere(selected)}
      data-letter={read}
      data-premium={look.premium}
      class={classes(
        look.className,
        previewed ? 'preview' : laid && 'laid',
        isUnsure && 'unsure',
        marks.faulty.some(isHere) && 'faulty',
        marks.corrected.some(isHere) && 'corrected',
        marks.highlighted.some(isHere) && 'highlighted',
      )}
    >
      {look.text}
    </td>
  );
}

/** One row of the small board. A turn changes few rows, so each is drawn again only when it differs. */
export function BoardRow(props: Props): JSX.Element {
  const { reading, row, marks, cursor, selected } = props;
  const marked: (readonly Square[])[] = [...Object.values(marks), reading.unsure, [cursor], selected ? [selected] : []];
  const markedHere = JSON.stringify(marked.map((squares) => squares.filter((square) => square.row === row)));
  return useMemo(
    () => <tr>{[...reading.board[row]].map((_, col) => cell(props, { row, col }))}</tr>,
    [reading.board[row], reading.premiums[row], markedHere],
  );
}
