import { EMPTY, type Layout, type Rules } from '@/game/rules';
import { type Random, shuffle } from '@/utils/random';

/** Where a game has random layouts, this share of the self-play is on one. */
const RANDOM_SHARE = 0.5;

/** Cuts a board's squares into its rows. */
export const inRows = (squares: readonly string[], size: number): Layout =>
  Array.from({ length: size }, (_, row) => squares.slice(row * size, (row + 1) * size).join(''));

/** The same premiums anywhere, but for a plain centre. */
function scattered(layout: Layout, random: Random): Layout {
  const squares = shuffle([...layout.join('').replace(EMPTY, '')], random);
  return inRows(squares.toSpliced(squares.length / 2, 0, EMPTY), layout.length);
}

/** A layout for one game of self-play on one of the game's boards. */
export function layoutOn(rules: Rules, { layouts: [usual] }: Rules['boards'][number], random: Random): Layout {
  return rules.hasRandomLayouts && random() < RANDOM_SHARE ? scattered(usual, random) : usual;
}

/** The game's second board, where it has one. */
export const otherBoard = ({ boards }: Rules): Rules['boards'][number] => boards[1] ?? boards[0];
