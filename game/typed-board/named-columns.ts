import { range } from '@/utils/statistics';
import { BOARD_SIZES } from '../rules';
import type { Grid } from './grid';
import { notesOnLeftOut } from './lines';
import { bareCell } from './split-row';

/** Where each column of the board is in a header that names them all: A, B, C…, or from 1 or 0. */
function columnsOf(header: readonly string[], size: number): number[] | undefined {
  const names = header.map((cell) => cell.toLowerCase());
  if (names.filter((name) => /^(?:[a-o]|\d+)$/.test(name)).length !== size) return undefined;
  const ways = [(col: number): string => (col + 10).toString(36), (col: number): string => `${col + 1}`, String];
  return ways
    .map((nameOf) => range(size).map((col) => names.indexOf(nameOf(col))))
    .find((columns) => !columns.includes(-1));
}

/** Finds a board in a table with a header, whose columns may then be in any order and among others. */
export function* namedColumnGrids(text: string): Generator<Grid> {
  const lines = text.split('\n').map((line, index) => ({ number: index + 1, text: line }));
  for (const delimiter of ['\t', ',', ';']) {
    const rows = lines
      .filter((line) => line.text.includes(delimiter))
      .map((line) => ({ ...line, cells: line.text.split(delimiter).map(bareCell) }));
    for (const size of BOARD_SIZES) {
      const [header, ...body] = rows.slice(-size - 1);
      const columns = body.length === size && columnsOf(header.cells, size);
      if (!columns || body.some(({ cells }) => cells.length !== header.cells.length)) continue;
      yield {
        cells: body.map(({ cells }) => columns.map((column) => cells[column])),
        notes: notesOnLeftOut(lines.filter((line) => line.number < header.number || !line.text.includes(delimiter))),
      };
    }
  }
}
