import { BOARD_SIZES, EMPTY } from '../rules';
import { inRows, sizeHolding } from './grid';
import { SPLITTERS } from './split-row';

/** Rows with slashes between them. In CGP, a command may come before them, and the racks and scores follow. */
const SLASHED_ROWS = /(?<![^\s"'=])[^\s/"'=]{1,45}(?:(?:\/\n?| \/ )[^\s/"']+){10,}\/?/g;

/** A number stands for that many empty squares: "7CAT5". */
function withRunsWrittenOut(row: string): string {
  const hasRuns = /^(?:[a-z]|[1-9](?!\d)|[12]\d(?!\d))+$/i.test(row);
  return hasRuns ? row.replace(/\d+/g, (count) => EMPTY.repeat(Number(count))) : row;
}

/** The rows of a board that is written on one line, each on a line of its own. Any other text is returned as it is. */
export function withRowsOnLines(source: string): string {
  const rowsIn = (found: string): string[] => found.split(/\s*\/\s*/).map(withRunsWrittenOut);
  const text = source.replace(SLASHED_ROWS, (found) => `\n${rowsIn(found).join('\n')}\n`);
  const [line, ...others] = text.split('\n').filter(Boolean);
  if (!line || others.length > 0) return text;
  for (const cells of [...SPLITTERS.map(({ split }) => split(line)), line.split('/'), [...line]]) {
    const size = sizeHolding(cells.length);
    const rows = size ? inRows(cells, size).map((row) => row.join('\t')) : cells;
    if (size || (BOARD_SIZES.includes(rows.length) && rows.every(({ length }) => length === rows.length)))
      return rows.join('\n');
  }
  return text;
}
