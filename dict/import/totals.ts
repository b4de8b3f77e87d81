import { caseOf } from './cell';

const TOTALS_ROW =
  /^\W*(?:(?:grand |sub-?)?(totals?|sum|count)|average|mean|median|max|min)(?: \w+)?\W*(?:\d|(=\w+\())/i;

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
    const text = cells.some((cell) => /\d/.test(cell)) ? cells.join('\t').slice(0, 200) : '';
    const figures = text ? cells.slice(0, 30).map(figureOf) : [];
    const [label, sum, formula] = TOTALS_ROW.exec(text.replace(/^(\d+) words$/i, 'total $1')) ?? [];
    const standsOut = label && caseOf(text) !== 'small' && caseOf(text) !== caseOf(above.join(' '));
    const hasGaps = /^\W*totals?[\W\d]*$/i.test(text) && cells.filter(Boolean).length < above.filter(Boolean).length;
    const isShown = standsOut || hasGaps || formula || (sum && rowCount > 1 && figures.some(sumsUp));
    followsTotals = Boolean(label && rowCount > 0 && (followsTotals || isShown));
    if (followsTotals) return true;
    for (const [at, figure] of figures.entries()) sums[at] = (sums[at] ?? 0) + figure;
    rowCount++;
    above = cells;
    return false;
  };
}
