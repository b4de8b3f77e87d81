import type { Board } from '@/game/board';
import { EMPTY } from '@/game/rules';
import { range } from '@/utils/statistics';
import type { RememberedGame } from './remembered-game';

/** Enough of a game to list it, and to tell whether a board may belong to it. */
export interface GameSummary extends Pick<RememberedGame, 'id' | 'revision' | 'seenAt' | 'rules' | 'name'> {
  /** The last board's rows in one string, since thousands of summaries are read at each start. */
  readonly squares: string;
  readonly standing: RememberedGame['summary'];
  readonly isImported: boolean;
}

export function summaryOf({
  id,
  revision,
  seenAt,
  rules,
  name,
  board,
  summary,
  imported,
}: RememberedGame): GameSummary {
  return { id, revision, seenAt, rules, name, squares: board.join(''), standing: summary, isImported: !!imported };
}

export function boardOfSummary({ squares }: GameSummary): Board {
  const size = Math.sqrt(squares.length);
  return range(size).map((row) => squares.slice(row * size, (row + 1) * size));
}

const isEmpty = (squares: string): boolean => !/[^.]/.test(squares);

/** A file's game may have had turns, and even an end, with no word left on its board. */
export const isUnstarted = ({ squares, isImported }: GameSummary): boolean => !isImported && isEmpty(squares);

/**
 * Gives a quick test of whether a game's last squares may be this board's, at an earlier or later turn or misread.
 * Two games seldom have the same letter on a square, and one game nearly always has.
 */
export function mayShareGameWith(board: Board): (squares: string) => boolean {
  const own = board.join('').toUpperCase();
  const filled = range(own.length).filter((square) => own[square] !== EMPTY);
  return (squares) => {
    if (squares.length !== own.length) return false;
    if (filled.length === 0) return isEmpty(squares);
    let agreement = 0;
    for (const square of filled) {
      if (squares[square] !== EMPTY) agreement += squares[square].toUpperCase() === own[square] ? 1 : -1;
    }
    return agreement >= 0;
  };
}
