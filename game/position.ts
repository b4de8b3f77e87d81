import { listOf } from '@/utils/wording';
import { type Board, describeSquare, hasTiles, letterAt, type Square, tilesOn } from './board';
import { strayTiles } from './connection';
import type { Problem } from './problem';
import { rulesOf } from './rule-sets';
import {
  BLANK,
  defaultLayoutFor,
  EMPTY,
  hasBoardOfSize,
  hasLastTurns,
  isKnownPremium,
  type NamesRules,
  PREMIUMS,
  RACK_SIZE,
  RULES_IDS,
  type RulesId,
  tileOf,
  tileSetFor,
} from './rules';

/** The player's score, then the opponent's. */
export type Scores = readonly [number, number];

/** A position that nothing has checked yet. */
export interface Setup extends NamesRules {
  readonly board: Board;
  readonly rack: string;
  readonly premiums?: readonly string[];
  readonly scores?: Scores;
  /** The player vouches for more copies of a letter than the known set has. */
  readonly unusualTiles?: boolean;
  /** Where each player has one last turn, and the bag is empty: the turns that are left, counting this one. */
  readonly turnsLeft?: 1 | 2;
}

declare const checked: unique symbol;

/** Only `checkPosition` makes one. */
export interface Position extends Setup {
  readonly rules: RulesId;
  readonly premiums: readonly string[];
  readonly [checked]: true;
}

export type PositionCheck =
  { readonly ok: true; readonly position: Position } | { readonly ok: false; readonly problems: readonly Problem[] };

const isRows = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((row) => typeof row === 'string');

const isSquareOf = (rows: readonly string[], size: number): boolean =>
  rows.length === size && rows.every((row) => row.length === size);

function shapeProblem(input: unknown): Problem | undefined {
  const malformed = (message: string): Problem => ({ code: 'malformed', message });
  if (typeof input !== 'object' || input === null) return malformed('A position needs a board and a rack.');
  const { board, rack, premiums, scores = null, rules: named, turnsLeft } = input as Record<string, unknown>;
  if (!isRows(board)) return malformed('The board must be a list of rows.');
  if (typeof rack !== 'string') return malformed('The rack must be a string of letters.');
  // Null is how `read` and `follow` say that the scores are unknown, and their lines are fed to other commands.
  if (scores !== null && !(Array.isArray(scores) && scores.length === 2 && scores.every(Number.isSafeInteger))) {
    return malformed('The scores must be two whole numbers.');
  }
  const id = RULES_IDS.find((known) => known === named);
  if (!id && named != null) return malformed(`The rules must be ${listOf(RULES_IDS, 'or')}.`);
  if (turnsLeft != null && turnsLeft !== 1 && turnsLeft !== 2) return malformed('turnsLeft must be 1 or 2.');
  const rules = rulesOf({ rules: id });
  if (!hasBoardOfSize(rules, board.length)) {
    const sizes = listOf(
      rules.boards.map(({ size }) => String(size)),
      'or',
    );
    return { code: 'wrong-size', message: `The board has ${board.length} rows, but it must have ${sizes}.` };
  }
  const uneven = board.findIndex((row) => row.length !== board.length);
  if (uneven >= 0) {
    const message = `Row ${uneven + 1} has ${board[uneven].length} squares, but it must have ${board.length}.`;
    return { code: 'wrong-size', message };
  }
  if (premiums !== undefined && !(isRows(premiums) && isSquareOf(premiums, board.length))) {
    return { code: 'wrong-size', message: `The premiums must be ${board.length} rows of ${board.length} squares.` };
  }
}

function problemAt(squares: readonly Square[], code: string, fault: string): Problem[] {
  if (squares.length === 0) return [];
  const more = squares.length > 1 ? ` and ${squares.length - 1} more` : '';
  const message = `${fault}: ${describeSquare(squares[0])}${more}.`;
  return [{ code, message, squares: squares.map(({ row, col }) => ({ row, col })) }];
}

function symbolProblems(board: Board, rack: string, premiums: readonly string[]): Problem[] {
  const notLetters = tilesOn(board).filter(({ letter }) => !/[A-Za-z]/.test(letter));
  const notPremiums = tilesOn(premiums).filter(
    (square) => !(square.letter in PREMIUMS) && letterAt(board, square) === EMPTY,
  );
  const problems = [
    ...problemAt(notLetters, 'unknown-letter', 'A tile is not a letter from A to Z'),
    ...problemAt(notPremiums, 'unknown-premium', 'A bonus square is not understood'),
  ];
  const stray = /[^A-Z?]/u.exec(rack);
  if (stray) {
    const message = `The rack holds "${stray[0]}". It takes the letters A to Z, and ? for a blank.`;
    problems.push({ code: 'unknown-letter', message });
  }
  if (rack.length > RACK_SIZE) {
    const message = `The rack has ${rack.length} tiles, but the limit is ${RACK_SIZE}.`;
    problems.push({ code: 'rack-too-long', message });
  }
  return problems;
}

function connectionProblems(board: Board): Problem[] {
  if (!hasTiles(board)) return [];
  const middle = board.length >> 1;
  const centre = { row: middle, col: middle };
  if (letterAt(board, centre) === EMPTY) {
    return [{ code: 'not-connected', message: 'The tiles are not connected to the centre square.', squares: [centre] }];
  }
  return problemAt(strayTiles(board), 'not-connected', 'Some tiles are not connected to the rest');
}

/** Finds each kind of tile of which the board and the rack together hold more than the set has. */
export function countProblems(setup: Setup): Problem[] {
  const { board, rack, unusualTiles } = setup;
  const tiles = tilesOn(board);
  return Object.entries(tileSetFor(rulesOf(setup), board.length)).flatMap(([tile, limit]): Problem[] => {
    const squares = tiles.filter(({ letter }) => tileOf(letter) === tile);
    const count = squares.length + rack.split(tile).length - 1;
    if (count <= limit || (unusualTiles && tile !== BLANK)) return [];
    const [code, name] = tile === BLANK ? ['too-many-blanks', 'blanks'] : ['too-many-of-a-letter', `${tile} tiles`];
    return [{ code, message: `There are ${count} ${name}, but the game has only ${limit}.`, squares }];
  });
}

/** The one gate from anything read, typed or received to a `Position`. */
export function checkPosition(input: unknown): PositionCheck {
  const misshapen = shapeProblem(input);
  if (misshapen) return { ok: false, problems: [misshapen] };

  const { board, rack: typedRack, scores, unusualTiles, turnsLeft } = input as Setup;
  const rules = rulesOf({ rules: (input as Setup).rules ?? undefined });
  const { premiums = defaultLayoutFor(rules, board.length) } = input as Setup;
  const rack = typedRack.replace(/[a-z]/g, (letter) => letter.toUpperCase());
  const unreadable = symbolProblems(board, rack, premiums);
  if (unreadable.length > 0) return { ok: false, problems: unreadable };

  const setup: Setup = {
    rules: rules.id,
    board,
    rack,
    // A premium under a tile can be neither seen nor used, so it need not be known.
    premiums: premiums.map((line, row) =>
      line.replace(/./gs, (symbol, col) => (board[row][col] === EMPTY || isKnownPremium(symbol) ? symbol : EMPTY)),
    ),
    ...(scores && { scores }),
    ...(unusualTiles === true && { unusualTiles }),
    ...(turnsLeft && hasLastTurns(rules) && { turnsLeft }),
  };
  const problems = [...connectionProblems(board), ...countProblems(setup)];
  return problems.length > 0 ? { ok: false, problems } : { ok: true, position: setup as Position };
}

/** Does what `checkPosition` does, but throws the problems as one error. */
export function toPosition(input: unknown): Position {
  const check = checkPosition(input);
  if (!check.ok) throw new Error(check.problems.map(({ message }) => message).join(' '));
  return check.position;
}
