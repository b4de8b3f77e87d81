import { type Board, type PlacedTile, type Square, sameSquare } from '@/game/board';
import type { Reading } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { DEFAULT_RULES, EMPTY, type RulesId } from '@/game/rules';
import { isGameInDoubt, underRules } from '@/game/which-game';
import type { PictureResult } from '@/protocol/picture';

/** What a picture shows. */
export interface Truth {
  /** It is null where no whole board is shown. */
  readonly board: Board | null;
  readonly premiums: readonly string[] | null;
  /** It is null where the rack is not compared. */
  readonly rack: string | null;
  /** The squares under these unsubmitted tiles are not compared. */
  readonly pending?: readonly PlacedTile[];
  /** The game, where it is not the default. */
  readonly rules?: RulesId;
  /** Set where the game is not in English. Its letters are compared, and it must be given no rules. */
  readonly language?: string;
  /** Set where the picture is of another game. Then only that verdict is compared. */
  readonly otherGame?: string | boolean;
  /** Tiles of which it cannot be seen whether they are blanks. A reading must say so where it guesses wrong. */
  readonly blankUnknown?: readonly Square[];
  /** These are null where the picture does not show them, and undefined where they are not compared. */
  readonly scores?: readonly [number, number] | null;
  readonly tilesLeft?: number | null;
}

export interface Fault {
  readonly text: string;
  /** A wrong square that is not marked unsure, or a board where there is none. */
  readonly isSilent: boolean;
  readonly part: 'board' | 'square' | 'rack' | 'number';
}

export const NUMBER_FIELDS = ['scores', 'tilesLeft'] as const;

/** A number may be left unread, but never misread. */
function numberFaults(reading: Reading, truth: Truth): Fault[] {
  return NUMBER_FIELDS.flatMap((name): Fault[] => {
    const [wanted, got] = [truth[name], reading[name]];
    if (wanted === undefined || got === undefined || String(wanted) === String(got)) return [];
    return [{ text: `${name} is ${wanted}, read ${got}`, isSilent: true, part: 'number' }];
  });
}

function squareFaults(reading: Reading, board: Board, truth: Truth): Fault[] {
  return board.flatMap((line, row) =>
    [...line].flatMap((letter, col): Fault[] => {
      const isHere = (square: Square): boolean => sameSquare(square, { row, col });
      const isExcused = truth.blankUnknown?.some(isHere) && (reading.blanksUnknown || reading.unsure.some(isHere));
      const shown = (tile: string, premiums: readonly string[] | null): string => {
        if (tile === EMPTY) return `[${premiums?.[row][col]}]`;
        return isExcused ? tile.toUpperCase() : tile;
      };
      const [wanted, got] = [shown(letter, truth.premiums), shown(reading.board[row][col], reading.premiums)];
      if (wanted === got || truth.pending?.some(isHere)) return [];
      return [
        { text: `${row},${col} is ${wanted}, read ${got}`, isSilent: !reading.unsure.some(isHere), part: 'square' },
      ];
    }),
  );
}

export function findFaults(result: PictureResult, truth: Truth): Fault[] {
  const { board } = truth;
  if (!result.ok) return board ? [{ text: result.problem.code, isSilent: false, part: 'board' }] : [];
  const { reading } = result;
  const { id } = rulesOf(reading);
  const isGameRight = !truth.language && id === (truth.otherGame || truth.rules || DEFAULT_RULES);
  if (!isGameRight && !isGameInDoubt(reading)) return [{ text: `taken for ${id}`, isSilent: true, part: 'board' }];
  if (truth.otherGame) return [];
  if (reading.board.length !== board?.length) {
    return [{ text: `read a board of ${reading.board.length} rows`, isSilent: true, part: 'board' }];
  }
  // The player who is asked names the game, and then relies on the rest of the reading.
  const faults = [...squareFaults(underRules(reading, truth.rules), board, truth), ...numberFaults(reading, truth)];
  if (isGameInDoubt(reading) && !truth.language)
    faults.unshift({ text: `game in doubt by its ${reading.otherGame ?? 'look'}`, isSilent: false, part: 'board' });
  if (truth.rack === null || truth.rack === (reading.rack ?? '')) return faults;
  const isSilent = reading.rack !== null && reading.unsureRack.length === 0;
  return [...faults, { text: `rack is ${truth.rack}, read ${reading.rack}`, isSilent, part: 'rack' }];
}
