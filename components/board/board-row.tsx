// biome-ignore-all lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA builds its grid on a table.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { describeSquare, type PlacedTile, type Square, sameSquare } from '@/game/board';
import { BLANK, EMPTY, PREMIUMS, tileOf, UNKNOWN_PREMIUM } from '@/game/rules';
import { classes } from '../common/classes';
import { type DrawnBoard, lookOfSquare } from './square-look';

export interface HeatMark extends Square {
  /** From 1 to 4. */
  readonly level: number;
  readonly label: string;
}

export interface BoardMarks {
  readonly preview?: readonly PlacedTile[];
  /** Tiles that the player has laid and not submitted. */
  readonly laid?: readonly PlacedTile[];
  /** A second play, where the first leaves room for it. */
  readonly other?: readonly PlacedTile[];
  readonly reply?: readonly PlacedTile[];
  /** The way that typing goes, on the square where it does. */
  readonly arrow?: readonly PlacedTile[];
  readonly heat?: readonly HeatMark[];
  /** The premiums that the play in `preview` opens. */
  readonly opened?: readonly Square[];
  readonly highlighted?: readonly Square[];
  readonly faulty?: readonly Square[];
  readonly corrected?: readonly Square[];
}

/** The marks that draw a tile, each with its word for screen readers. A square shows the first that it has. */
const TILE_MARKS = { preview: 'suggested', laid: 'laid', reply: 'reply', other: 'other play' } as const;

interface Props {
  readonly reading: DrawnBoard;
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
  const tiles = Object.entries(TILE_MARKS).flatMap(([mark, word]) => {
    const letter = marks[mark as keyof typeof TILE_MARKS]?.find(isHere)?.letter;
    return letter ? [{ mark, letter, label: `${word} ${letter}` }] : [];
  });
  const look = lookOfSquare(reading, square, tiles[0]?.letter ?? read);
  const isEmpty = read === EMPTY && tiles.length === 0;
  const [isUnsure, isOpened] = [reading.unsure, marks.opened].map((squares) => squares?.some(isHere));
  const heat = marks.heat?.find(isHere);
  const arrow = isEmpty ? marks.arrow?.find(isHere)?.letter : undefined;
  const states = [
    isUnsure && 'unsure',
    ...tiles.map(({ label }) => label).reverse(),
    isOpened && 'opened',
    heat?.label,
  ];
  return (
    <td
      key={square.col}
      role="gridcell"
      tabIndex={isHere(cursor) ? 0 : -1}
      aria-label={[describeSquare(square), describeContent(read, premium), ...states.filter(Boolean)].join(', ')}
      aria-selected={selected !== null && isHere(selected)}
      data-letter={read}
      data-heat={heat?.level}
      data-premium={look.premium}
      class={classes(
        look.className,
        tiles[0]?.mark,
        arrow && 'arrow',
        isOpened && 'opened',
        isUnsure && 'unsure',
        marks.faulty?.some(isHere) && 'faulty',
        marks.corrected?.some(isHere) && 'corrected',
        marks.highlighted?.some(isHere) && 'highlighted',
      )}
    >
      {arrow ?? look.text}
    </td>
  );
}

/** One row of the small board. A turn changes few rows, so each is drawn again only when it differs. */
export function BoardRow(props: Props): JSX.Element {
  const { reading, row, marks, cursor, selected } = props;
  const marked: (readonly Square[] | undefined)[] = [
    ...Object.values(marks),
    reading.unsure,
    [cursor],
    selected ? [selected] : [],
  ];
  const markedHere = JSON.stringify([
    Object.keys(marks),
    marked.map((squares) => squares?.filter((square) => square.row === row)),
  ]);
  return useMemo(
    () => <tr>{[...reading.board[row]].map((_, col) => cell(props, { row, col }))}</tr>,
    [reading.board[row], reading.premiums[row], markedHere],
  );
}
