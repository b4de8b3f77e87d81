// Finds a board in JSON, or in the lists of a program: as rows of text, rows of cells, or all its cells in one list.

import { bestOf } from '@/utils/statistics';
import { BOARD_SIZES } from '../rules';
import { findUnknownFlag, isFields, textOfCell } from './data-cell';
import { type Grid, hasTouchingLetters, inRows, isLayout, type LeftOut, quoted, sizeHolding } from './grid';
import { placedGrids } from './placed-cells';

type TextReader = (text: string) => Iterable<Grid>;

/** A field, with the ways to read it as a board. */
interface Part {
  readonly key: string;
  readonly value: unknown;
  readonly grids: readonly Grid[];
}

function gridsOf(value: unknown, gridsOfText: TextReader): Grid[] {
  if (typeof value === 'string' && value.length > BOARD_SIZES[1] * 2) return [...gridsOfText(value)];
  if (!isFields(value)) return [];
  // Numbered fields are a list, if they are in order.
  const numbers = Object.keys(value).map((key) => Number(/^\D*(\d+)$/.exec(key)?.[1]));
  const items = numbers.every((number, at) => number === numbers[0] + at) ? Object.values(value) : [];
  const size = sizeHolding(items.length);
  if (!size && items.length >= BOARD_SIZES[1] && items.every((row) => typeof row === 'string'))
    return [...gridsOfText(items.join('\n'))];
  const rows = size ? inRows(items, size) : items.filter(Array.isArray);
  const isBoard = BOARD_SIZES.includes(rows.length) && rows.every(({ length }) => length === (size ?? items.length));
  const cells = isBoard ? rows.flat() : Object.values(value);
  // The squares' own rows and columns count for more than their order.
  const hasOwnRows = isBoard && cells.every((cell) => isFields(cell) && 'row' in cell);
  const grids = [...placedGrids(hasOwnRows ? cells : value)];
  if (grids.length === 0 && isBoard) grids.push({ cells: rows.map((row) => row.map(textOfCell)), leftOut: [] });
  const flag = grids.length > 0 && findUnknownFlag(cells);
  const flags = flag ? [{ name: `A tile's value ${flag.slice(0, 40)}`, text: 'blank' }] : [];
  return grids.map((grid) => ({ ...grid, leftOut: [...grid.leftOut, ...flags] }));
}

/** The boards in a value, and the fields beside them. */
function partsOf(key: string, value: unknown, gridsOfText: TextReader): Part[] {
  // Read as rows, a list of columns would give the board's mirror image.
  const grids = /^col(?:umn)?s$/i.test(key) ? [] : gridsOf(value, gridsOfText);
  if (grids.length > 0 || !isFields(value)) return [{ key, value, grids }];
  const inner = Object.entries(value).flatMap(([name, field]) =>
    partsOf(Array.isArray(value) ? key : name, field, gridsOfText),
  );
  return inner.some((part) => part.grids.length > 0) ? inner : [{ key, value, grids }];
}

function leftOutOf({ key, value, grids }: Part): LeftOut[] {
  const name = key ? `The field ${quoted(key)}` : 'An item';
  const boards = grids.length > 0 ? grids.map(({ cells }) => cells) : undefined;
  return (boards ? [value] : [value].flat()).map((item) => ({ name, text: `${key}: ${JSON.stringify(item)}`, boards }));
}

/** A whole grid with words comes first, and then the longest list of tiles. */
function rankOf({ grids: [{ cells, guesswork }] }: Part): number {
  if (!hasTouchingLetters(cells)) return isLayout(cells) ? -1 : 0;
  return guesswork ? cells.flat().filter(Boolean).length : Number.MAX_VALUE;
}

/** `gridsOfText` reads the strings in the data, which may hold a row or a whole board in any typed form. */
export function dataGrids(value: unknown, gridsOfText: TextReader): Grid[] {
  const parts = partsOf('', value, gridsOfText);
  const boards = parts.filter(({ grids }) => grids.length > 0);
  const best = bestOf(boards, rankOf);
  const isPremiums = ({ key, grids }: Part): boolean =>
    isLayout(grids[0].cells) && (!grids[0].guesswork || /premium|bonus|layout|multipl|modifier/i.test(key));
  const layout = boards.find((part) => part !== best && isPremiums(part));
  const rest = parts.filter((part) => part !== best && part !== layout).flatMap(leftOutOf);
  return (best?.grids ?? []).flatMap((grid) => {
    const premiumCells = layout?.grids.find(({ cells }) => cells.length === grid.cells.length)?.cells;
    return layout && !premiumCells ? [] : { premiumCells, ...grid, leftOut: [...grid.leftOut, ...rest] };
  });
}
