import { BOARD_SIZES, EMPTY } from '../rules';
import { inRows } from './grid';
import { SPLITTERS } from './split-row';

/** The rows of a board that is written on one line, each on a line of its own. Any other text is returned as it is. */
export function withRowsOnLines(text: string): string {
  const line = text.replace(/^\n+|\n+$/g, '');
  const isBoard = (rows: readonly string[]): boolean => BOARD_SIZES.includes(rows.length);
  const slashed = line.split(/[/\n]+/).filter((row) => row !== '');
  if (
    line.includes('/') &&
    !isBoard(line.split('\n')) &&
    isBoard(slashed) &&
    !/\/\/ /.test(line) &&
    line.split('/').length > BOARD_SIZES[1] / 2
  ) {
    return slashed.map(withRunsWrittenOut).join('\n');
  }
  if (line.includes('\n')) return text;
  // In CGP, the racks and the scores follow the board after a space.
  const firstField = line.split(' ')[0].split('/');
  if (isBoard(firstField)) return firstField.map(withRunsWrittenOut).join('\n');
  for (const { split } of SPLITTERS) {
    const cells = split(line);
    if (isBoard(cells) && cells.every(({ length }) => length === cells.length)) return cells.join('\n');
    const size = BOARD_SIZES.find((side) => side * side === cells.length);
    if (size)
      return inRows(cells, size)
        .map((row) => row.join('\t'))
        .join('\n');
  }
  const size = BOARD_SIZES.find((side) => side * side === line.length);
  return size
    ? inRows([...line], size)
        .map((row) => row.join(''))
        .join('\n')
    : text;
}

/** A number stands for that many empty squares: "7CAT5". */
function withRunsWrittenOut(row: string): string {
  const hasRuns = /^(?:[a-z]|[1-9]\d?(?!\d))+$/i.test(row);
  return hasRuns ? row.replace(/\d+/g, (count) => EMPTY.repeat(Number(count))) : row;
}
