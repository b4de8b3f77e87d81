// Finds a board in JSON, or in the lists of a program: as rows of text, rows of cells, or all its cells in one list.

import { parseJson } from '@/utils/parse-json';
import { BOARD_SIZES } from '../rules';
import { type Fields, fieldOf, isFields, textOfCell } from './data-cell';
import { type Cells, type Grid, hasTouchingLetters, inRows, quoted, sizeHolding } from './grid';
import { placedGrids } from './placed-cells';

const MAX_DEPTH = 5;
const PREMIUM_KEY = /premium|bonus|layout|multipl|modifier/i;
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const INNERMOST_LIST = new RegExp(String.raw`[[{(]((?:${STRING}|[^[\]{}()"'])*)[\]})]`, 'g');
const ITEM = new RegExp(String.raw`${STRING}|[^\s,;+]+`, 'g');

/** The innermost lists of source code, which need not be JSON: ['.', 'C', None]. */
function listsInCode(text: string): string[][] {
  const code = text.replace(/(?:^|\s)(?:\/\/|#) [^'"\n]*$/gm, '');
  const itemsOf = (list: string): string[] =>
    (list.match(ITEM) ?? []).map((item) => item.replace(/^(["'])(.*)\1$/, '$2').replace(/^\\0$/, ''));
  return [...code.matchAll(INNERMOST_LIST)]
    .map(([, list]) => itemsOf(list))
    .filter(({ length }) => length > BOARD_SIZES[1] / 2);
}

/** Undefined where the text is neither JSON nor a program's list. */
export function parseData(text: string): unknown {
  const body = text.replace(/^\s*```\w*\s*$/gm, '').trim();
  try {
    const value = parseJson(body);
    return typeof value === 'string' || isFields(value) ? value : undefined;
  } catch {
    const lists = listsInCode(body);
    if (lists.length === 0) return undefined;
    return lists.length === 1 ? lists[0] : lists;
  }
}

/** The rows of a list, where it is one of rows or of all the cells. They may be of any size. */
export function rowsOfList(list: readonly unknown[]): Cells | undefined {
  const size = sizeHolding(list.length);
  if (size) return inRows(list.map(textOfCell), size);
  const rows = list.map((row) => (isFields(row) && !Array.isArray(row) ? Object.values(row).find(Array.isArray) : row));
  return rows.every(Array.isArray) ? rows.map((row) => row.map(textOfCell)) : undefined;
}

const isBoard = (cells: Cells): boolean =>
  BOARD_SIZES.includes(cells.length) && cells.every(({ length }) => length === cells.length);

/** `gridsOfText` reads the strings in it, which may hold a row or a whole board in any typed form. */
export function* dataGrids(
  value: unknown,
  gridsOfText: (text: string) => Iterable<Grid>,
  depth = 0,
  size?: number,
): Generator<Grid> {
  if (typeof value === 'string' && value.length >= BOARD_SIZES[1]) yield* gridsOfText(value);
  if (!isFields(value) || depth > MAX_DEPTH) return;
  const placed = [...placedGrids(value, size)];
  const rows = Array.isArray(value) ? rowsOfList(value) : undefined;
  if (placed.length > 0) yield* placed;
  else if (!Array.isArray(value)) yield* gridsInFields(value, gridsOfText, depth);
  else if (rows && isBoard(rows)) yield { cells: rows };
  else if (value.length === 1) yield* dataGrids(value[0], gridsOfText, depth + 1, size);
  else if (value.length >= BOARD_SIZES[1] && value.every((row) => typeof row === 'string'))
    yield* gridsOfText(value.join('\n'));
}

function* gridsInFields(fields: Fields, gridsOfText: (text: string) => Iterable<Grid>, depth: number): Generator<Grid> {
  const stated = fieldOf(fields, /^(?:board)?(?:size|width|dimension)$/);
  const size = BOARD_SIZES.find((side) => side === stated);
  const gridsUnder = (key: string): Grid[] => [...dataGrids(fields[key], gridsOfText, depth + 1, size)];
  const keys = Object.keys(fields);
  if (BOARD_SIZES.includes(keys.length) && keys.every((key) => /\d$/.test(key))) {
    yield* dataGrids(Object.values(fields), gridsOfText, depth + 1);
    return;
  }
  const found = keys.map((key) => ({ key, grids: gridsUnder(key) })).filter(({ grids }) => grids.length > 0);
  // Beside "letters" or "tiles", a field called "board" may hold the premiums.
  const rankOf = ({ key, grids }: (typeof found)[number]): number =>
    hasTouchingLetters(grids[0].cells) ? 0 : PREMIUM_KEY.test(key) ? 2 : 1;
  const [best, ...others] = found.sort((a, b) => rankOf(a) - rankOf(b));
  const layout = others.findLast((other) => rankOf(other) > rankOf(best))?.grids[0].cells;
  const rival = others.find((other) => rankOf(other) === rankOf(best));
  const notes = rival ? [`The board was taken from ${quoted(best.key)}, and not from ${quoted(rival.key)}.`] : [];
  for (const grid of best?.grids ?? []) {
    if (layout && layout.length !== grid.cells.length && grid.isLoose) continue;
    const premiumCells = layout?.length === grid.cells.length ? layout : grid.premiumCells;
    yield { ...grid, premiumCells, notes: [...(grid.notes ?? []), ...notes] };
  }
}
