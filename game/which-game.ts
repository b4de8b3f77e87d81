// Word games look much alike, and scoring one by another's rules gives figures that are simply wrong. A board is judged
// by its layout and its printed values. Where those leave the game open, the player is asked.

import { sum } from '@/utils/statistics';
import { type Board, hasTiles, sameSquare, tilesOn, withTiles } from './board';
import type { OtherGameSign, Reading } from './reading';
import { ALL_RULES, RULES, rulesOf } from './rule-sets';
import { GAME_LOOKS, type GameLook } from './rule-sets/looks';
import {
  BLANK,
  DEFAULT_RULES,
  defaultLayoutFor,
  EMPTY,
  hasBoardOfSize,
  isKnownPremium,
  type Layout,
  layoutsOfSize,
  RACK_SIZE,
  type Rules,
  type RulesId,
  rackTiles,
  type TileCounts,
  UNKNOWN_PREMIUM,
} from './rules';

/** With none of these, the board is of the default game. */
export type GameVerdict = Pick<Reading, 'rules' | 'rulesChoices' | 'otherGame'>;

export const OTHER_GAME_REASONS: Readonly<Record<OtherGameSign, string>> = {
  values: 'its tiles show the values of another language, or of a game that is not known',
  tiles: 'its layout and its set of tiles are those of no known game',
  layout: 'its bonus squares are laid out for a game whose rules are not known',
};

/** A capital, and the value that was clearly read beside it. */
export interface PrintedValue {
  readonly letter: string;
  readonly value: number;
}

export interface SeenBoard {
  readonly board: Board;
  readonly premiums: Layout;
  readonly rack: string | null;
  readonly assumedLayout?: boolean;
}

/** One letter with a telling value may be a misreading, or a tile under a score badge. */
const LEAST_LETTERS = 2;
/** Two layouts are the same if they agree on this share of the premiums in view, and on this many. */
const [LEAST_SHARE_ALIKE, LEAST_ALIKE] = [0.85, 12];
/** In a designed layout nearly every premium has its twin across the centre, and in a random one few have. */
const MOST_RANDOM_TWINS = 0.5;

/** How many letters show, on most copies, another value than `values` gives. A blank shows 0 or nothing. */
function countAgainst(values: TileCounts, printed: readonly PrintedValue[]): number {
  const balance = new Map<string, number>();
  for (const { letter, value } of printed) {
    if (value === values[BLANK] || !(letter in values)) continue;
    balance.set(letter, (balance.get(letter) ?? 0) + (value === values[letter] ? -1 : 1));
  }
  return [...balance.values()].filter((against) => against > 0).length;
}

/** Whether several letters show a value that the default game does not give them. */
export const hasOtherValues = (printed: readonly PrintedValue[]): boolean =>
  countAgainst(RULES[DEFAULT_RULES].values, printed) >= LEAST_LETTERS;

/** Premiums under tiles are only guessed, and boards differ in what they show at the centre. */
function premiumInView({ board, premiums }: SeenBoard, row: number, col: number): string | undefined {
  const shown = premiums[row]?.[col];
  const isCentre = row === col && row === board.length >> 1;
  return board[row][col] === EMPTY && isKnownPremium(shown) && !isCentre ? shown : undefined;
}

/** For each square in view on which either side has a premium, 1 where the two agree and 0 where they do not. */
function agreementsWith(seen: SeenBoard, expectedAt: (row: number, col: number) => string | undefined): number[] {
  return seen.board.flatMap((line, row) =>
    [...line].flatMap((_, col) => {
      const [shown, expected] = [premiumInView(seen, row, col), expectedAt(row, col)];
      return shown && expected && (shown !== EMPTY || expected !== EMPTY) ? [Number(shown === expected)] : [];
    }),
  );
}

function hasLayout(seen: SeenBoard, layout: Layout): boolean {
  if (layout.length !== seen.board.length) return false;
  const agreements = agreementsWith(seen, (row, col) => layout[row][col].replace(UNKNOWN_PREMIUM, ''));
  return sum(agreements) >= Math.max(LEAST_ALIKE, LEAST_SHARE_ALIKE * agreements.length);
}

function hasRandomLayout(seen: SeenBoard): boolean {
  const last = seen.board.length - 1;
  const twins = agreementsWith(seen, (row, col) => premiumInView(seen, last - row, last - col));
  return twins.length >= LEAST_ALIKE && sum(twins) < MOST_RANDOM_TWINS * twins.length;
}

/** Small boards come with sets of their own, so the usual set is the measure. Any surplus letter may be a blank. */
function hasOtherTiles({ boards }: Rules, { board, rack }: SeenBoard): boolean {
  const tiles = rackTiles(tilesOn(board)) + (rack ?? '');
  const { [BLANK]: blanks, ...letters } = boards[0].tiles;
  const countOf = (tile: string): number => tiles.split(tile).length - 1;
  const surplus = sum(Object.entries(letters).map(([letter, copies]) => Math.max(0, countOf(letter) - copies)));
  return (rack ?? '').length > RACK_SIZE || surplus + countOf(BLANK) > blanks;
}

const surely = (rules: RulesId): GameVerdict => (rules === DEFAULT_RULES ? {} : { rules });

function byKnownLayout({ id, values }: GameLook, printed: readonly PrintedValue[]): GameVerdict {
  const against = countAgainst(values, printed);
  if (against >= LEAST_LETTERS) {
    return countAgainst(RULES[DEFAULT_RULES].values, printed) === 0 ? {} : { otherGame: 'values' };
  }
  if (!id) return { otherGame: 'layout' };
  // The other games come in many languages, and early in a game a single letter may be all that shows it.
  return against === 0 || id === DEFAULT_RULES ? surely(id) : { rulesChoices: [id] };
}

/** Few boards of the default game lack symmetry, so here it is not assumed: its values must rule out the rivals. */
function byRandomLayout(rivals: readonly Rules[], printed: readonly PrintedValue[]): GameVerdict {
  const games = [RULES[DEFAULT_RULES], ...rivals].map(({ id, values }) => ({
    id,
    against: countAgainst(values, printed),
  }));
  const possible = games.filter(({ against }) => against < LEAST_LETTERS);
  const fitting = games.filter(({ against }) => against === 0);
  if (possible.length === 0) return { otherGame: 'values' };
  const isTold = fitting.length === 1 && (fitting[0].id !== DEFAULT_RULES || possible.length === 1);
  return isTold ? surely(fitting[0].id) : { rulesChoices: possible.map(({ id }) => id) };
}

function byValues(seen: SeenBoard, printed: readonly PrintedValue[]): GameVerdict {
  const usual = RULES[DEFAULT_RULES];
  const against = countAgainst(usual.values, printed);
  const others = GAME_LOOKS.filter(({ id }) => id !== usual.id).map(({ values }) => countAgainst(values, printed));
  // One odd value is enough if another game accounts for it and for all the rest.
  if (against >= LEAST_LETTERS || (against > 0 && others.includes(0))) return { otherGame: 'values' };
  const isProved = against === 0 && others.every((count) => count >= LEAST_LETTERS);
  return !isProved && hasOtherTiles(usual, seen) ? { otherGame: 'tiles' } : {};
}

/**
 * Judges a board by its layout, its printed values and its tiles. An unknown layout is no sign by itself, since Solo
 * Challenge has many, and nor is a lack of values.
 */
export function whichGame(seen: SeenBoard, printed: readonly PrintedValue[]): GameVerdict {
  const games = ALL_RULES.filter((rules) => hasBoardOfSize(rules, seen.board.length));
  const ids = games.filter(({ values }) => countAgainst(values, printed) === 0).map(({ id }) => id);
  // Values say nothing of a layout that cannot be seen, so the player confirms the game that they point to.
  if (seen.assumedLayout && ids.length > 0) return ids.includes(DEFAULT_RULES) ? {} : { rulesChoices: ids };
  const look = GAME_LOOKS.find(({ layouts }) => layouts.some((layout) => hasLayout(seen, layout)));
  if (look) return byKnownLayout(look, printed);
  const rivals = games.filter(({ hasRandomLayouts }) => hasRandomLayouts);
  return rivals.length > 0 && hasRandomLayout(seen) ? byRandomLayout(rivals, printed) : byValues(seen, printed);
}

/** Whether the player must be asked before the board is scored. */
export const isGameInDoubt = ({ rulesChoices, otherGame }: GameVerdict): boolean => Boolean(rulesChoices ?? otherGame);

/**
 * A reading as one game's rules complete it. They give the layout where none was seen, and the centre, which shows a
 * star and not its premium. Clients of the default game differ at the centre, so there it stays as it was read.
 */
export function underRules(seen: Reading, id: RulesId | undefined): Reading {
  const rules = rulesOf({ rules: id });
  if (rules.id === DEFAULT_RULES && rulesOf(seen) === rules) return seen;
  const size = seen.board.length;
  const named = { ...seen, rules: rules.id };
  if (seen.assumedLayout && hasBoardOfSize(rules, size)) return { ...named, premiums: defaultLayoutFor(rules, size) };
  const layout = layoutsOfSize(rules, size).find((known) => hasLayout(seen, known));
  if (!layout) return named;
  const centre = { row: size >> 1, col: size >> 1 };
  const letter = layout[centre.row][centre.col];
  const isOpening = !hasTiles(seen.board) && !seen.mayHideTiles;
  return {
    ...named,
    premiums: withTiles(seen.premiums, [{ ...centre, letter }]),
    isCentrePlain: letter === EMPTY,
    unsure: isOpening ? seen.unsure.filter((square) => !sameSquare(square, centre)) : seen.unsure,
  };
}

/** A reading with what was found of its game. */
export const withVerdict = (reading: Reading, verdict: GameVerdict): Reading =>
  underRules({ ...reading, ...verdict }, verdict.rules);

/** A reading that was judged as a picture, once more values have been read beside it as text. */
export function withMoreValues(reading: Reading, printed: readonly PrintedValue[]): Reading {
  if (printed.length === 0 || reading.otherGame) return reading;
  const { rules: _, rulesChoices: __, ...rest } = reading;
  const verdict = whichGame(reading, printed);
  // Values that fit several games take nothing from what the picture's own have told.
  const isTold = !reading.rulesChoices && (verdict.rulesChoices?.length ?? 0) > 1;
  return isTold ? reading : withVerdict(rest, verdict);
}
