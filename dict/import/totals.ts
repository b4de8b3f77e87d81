import { caseOf, hasLetter } from './cell';
import { MAX_COLUMNS } from './columns';

const TOTALS_ROW =
  /^\W*(?:(?:grand |sub-?)?(totals?|sum|count)|average|mean|median|max|min)(?: \w+)?\W*(?:\d|(=\w+\())/i;
const ONLY_FIGURES = /^\W*(?:totals?|average)[\W\d]*$/i;

const figureOf = (cell = ''): number => Number(/\d[\d,]*(?:\.\d+)?/.exec(cell)?.[0].replaceAll(',', '') ?? 0);

/** Makes a test, to be given each row in turn, that tells a row of totals from the entry of a word such as TOTAL. */
export function totalsFinder(): (cells: readonly string[]) => boolean {
  const sums: number[] = [];
  let rowCount = 0;
  let above: readonly string[] = [];
  let followsTotals = false;
  // A column that numbers the rows also holds their count.
  const sumsUp = (figure: number, at: number): boolean =>
    figure > 1 && figure !== figureOf(above[at]) + 1 && (Math.abs(figure - sums[at]) < 0.01 || figure === rowCount);
  return (cells) => {
    const at = Math.max(0, cells.findIndex(hasLetter));
    const text = cells.some((cell) => /\d/.test(cell)) ? [...cells.slice(at), ...cells.slice(0, at)].join('\t') : '';
    const figures = text ? cells.slice(0, MAX_COLUMNS).map(figureOf) : [];
    const [label, sum, formula] = TOTALS_ROW.exec(text.slice(0, 200).replace(/^(\d+) words$/i, 'total $1')) ?? [];
    const standsOut = label && caseOf(text) !== 'small' && caseOf(text) !== caseOf(above.join(' '));
    const hasGaps = ONLY_FIGURES.test(text) && cells.filter(Boolean).length < above.filter(Boolean).length;
    const isShown = standsOut || hasGaps || formula || (sum && rowCount > 1 && figures.some(sumsUp));
    followsTotals = Boolean(label && rowCount > 0 && (followsTotals || isShown));
    if (followsTotals) return true;
    for (const [column, figure] of figures.entries()) sums[column] = (sums[column] ?? 0) + figure;
    rowCount++;
    above = cells;
    return false;
  };
}
