import { BOARD_SIZES, EMPTY } from '../rules';
import { inRows, sizeHolding } from './grid';
import { SPLITTERS } from './split-row';

const asLines = (cells: readonly string[], size: number, delimiter: string): string =>
  inRows(cells, size)
    .map((row) => row.join(delimiter))
    .join('\n');

/** The rows of a board that is written on one line, each on a line of its own. Any other text is returned as it is. */
export function withRowsOnLines(text: string): string {
  const line = text.replace(/^\n+|\n+$/g, '');
  const isBoard = (rows: readonly string[]): boolean => BOARD_SIZES.includes(rows.length);
  const slashed = line.split(/[/\n]+/).filter((row) => row !== '');
  if (line.includes('/') && isBoard(slashed)) return slashed.map(withRunsWrittenOut).join('\n');
  if (line.includes('\n')) return text;
  // In CGP, the racks and the scores follow the board after a space.
  const firstField = line.split(' ')[0].split('/');
  if (isBoard(firstField)) return firstField.map(withRunsWrittenOut).join('\n');
  for (const { split } of SPLITTERS) {
    const cells = split(line);
    if (isBoard(cells) && cells.every(({ length }) => length === cells.length)) return cells.join('\n');
    const size = sizeHolding(cells.length);
    if (size) return asLines(cells, size, '\t');
  }
  const size = sizeHolding(line.length);
  return size ? asLines([...line], size, '') : text;
}

/** A number stands for that many empty squares: "7CAT5". */
function withRunsWrittenOut(row: string): string {
  const hasRuns = /^(?:[a-z]|[1-9]\d?(?!\d))+$/i.test(row);
  return hasRuns ? row.replace(/\d+/g, (count) => EMPTY.repeat(Number(count))) : row;
}
