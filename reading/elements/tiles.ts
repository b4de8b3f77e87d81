import { type Board, emptyBoard, type PlacedTile, type Square, withTiles } from '@/game/board';
import { rulesOf } from '@/game/rule-sets';
import { BLANK, tileOf, tileSetFor } from '@/game/rules';
import { type GameVerdict, isGameInDoubt } from '@/game/which-game';
import { centreOf, isSquarish } from '@/utils/rect';
import { boxLineage } from '../page/snapshot';
import { OLDER_CLIENT } from '../selectors';
import type { CellTile } from './cell-content';
import { BLANK_WORD, hasMarkupWord } from './markup-words';
import type { VisibleBoard } from './visible-board';

export interface Tiles {
  readonly board: Board;
  readonly pending: readonly PlacedTile[];
  readonly unsure: readonly Square[];
  readonly blanksUnknown?: boolean;
}

const PENDING_WORD = /^(pending|unsubmitted|uncommitted|unplayed|tentative|provisional|draft|staged)$/;
/** A tile further than this share of a square from the square's centre is marked unsure. */
const MOST_OFF_CENTRE = 0.3;

const isSmall = ({ letter }: CellTile): boolean => letter === letter.toLowerCase();

/**
 * `rackShowsValues` tells a board that holds only blanks from one in a theme that prints no values. Where
 * the game is in doubt, an odd figure is the tile's own value, and no sign of a blank.
 */
export function readTiles({ lattice, cells }: VisibleBoard, rackShowsValues: boolean, game: GameVerdict): Tiles {
  const { xs, ys, pitch } = lattice;
  const rules = rulesOf(game);
  const judge = ({ value, figure, letter }: CellTile): CellTile['value'] => {
    if (isGameInDoubt(game)) return value === 'odd' ? 'right' : value;
    return value === 'right' && figure !== undefined && figure !== rules.values[letter.toUpperCase()] ? 'odd' : value;
  };
  const placed = cells.flatMap(({ tile }, index) =>
    tile ? [{ ...tile, value: judge(tile), row: Math.floor(index / xs.length), col: index % xs.length }] : [],
  );
  const valued = placed.filter(({ value }) => value === 'right').length;
  const couldAllBeBlanks = placed.length <= tileSetFor(rules, xs.length)[BLANK];
  const showsValues = valued > 0 || (rackShowsValues && couldAllBeBlanks);
  const isInCapitals = placed.some((tile) => !isSmall(tile));

  const tiles = placed.map((tile) => {
    const { row, col, value, box } = tile;
    const parts = boxLineage(box).filter(({ rect }) => Math.max(rect.width, rect.height) <= pitch * 1.4);
    const elements = parts.map(({ element }) => element);
    // The markup may call an empty square blank too, so that word counts only where the tile lacks its value.
    const isNamedBlank = value !== 'right' && hasMarkupWord(elements, BLANK_WORD);
    // The older client marks a blank by its points, which an unsubmitted tile may not have yet.
    const isOlderPending = box.element.matches(OLDER_CLIENT.unsubmittedLetter);
    const lacksValue = showsValues && value !== 'right' && !isOlderPending;
    const isBlank =
      value === 'zero' || lacksValue || isNamedBlank || (value !== 'right' && isInCapitals && isSmall(tile));
    const body = parts.findLast(({ rect }) => isSquarish(rect) && rect.width > pitch * 0.6);
    const { x, y } = body ? centreOf(body.rect) : { x: xs[col], y: ys[row] };
    const isOffCentre = Math.max(Math.abs(x - xs[col]), Math.abs(y - ys[row])) > pitch * MOST_OFF_CENTRE;
    return {
      tile: { row, col, letter: isBlank ? tile.letter.toLowerCase() : tile.letter.toUpperCase() },
      isPending: isOlderPending || hasMarkupWord(elements, PENDING_WORD),
      isUnsure: isOffCentre || tile.isContested || value === 'odd',
    };
  });
  const played = tiles.flatMap(({ tile, isPending }) => (isPending ? [] : [tile]));
  return {
    board: withTiles(emptyBoard(xs.length), played),
    pending: tiles.flatMap(({ tile, isPending }) => (isPending ? [tile] : [])),
    unsure: tiles.flatMap(({ tile: { row, col }, isUnsure }) => (isUnsure ? [{ row, col }] : [])),
    // A page that shows one blank as such would show the other too.
    ...(placed.length > 0 &&
      !showsValues &&
      !tiles.some(({ tile }) => tileOf(tile.letter) === BLANK) && { blanksUnknown: true }),
  };
}

/** An empty board's markup is symmetric. Where it is not, the board holds tiles even though no text names them. */
export function hidesTiles({ lattice, cells }: VisibleBoard): boolean {
  if (cells.some(({ tile }) => tile)) return false;
  const markupOf = (index: number): string =>
    cells[index].boxes.map(({ element, image }) => element.localName + image).join();
  const centre = cells.length >> 1;
  const nearCentre = [1, 2, lattice.xs.length, 2 * lattice.xs.length];
  const isEvenAtCentre = nearCentre.every((distance) => markupOf(centre - distance) === markupOf(centre + distance));
  const uneven = cells.filter((_, index) => markupOf(index) !== markupOf(cells.length - 1 - index));
  return !isEvenAtCentre || uneven.length > 2;
}
