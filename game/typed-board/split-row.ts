export interface Splitter {
  /** Set where an empty square may have no text: the sign between squares, or a space if their positions count. */
  readonly delimiter?: string;
  split(line: string): string[];
}

/** Takes off the space, and the quotes or brackets, around a square. Brackets around a letter may mark a blank. */
export const bareCell = (text: string): string =>
  text
    .trim()
    .replace(/^"(.*)"$|^'(.*)'$|^\[(?![a-z]\])(.*)\]$/i, '$1$2$3')
    .trim();

/** What lies between the outer bars, where a line has any. Some programs print the scores beside the board. */
export const insideFrame = (line: string): string => /^\s*\|([^|]*)\|[^|]*$/.exec(line)?.[1] ?? line;

const matchesIn = (line: string, cell: RegExp): string[] => line.match(cell)?.map(bareCell) ?? [];
const unquoted = (line: string): string => line.replace(/^[\s[({]*'(.*)'[\s,;\])}]*$/, '$1');

const byDelimiter = (delimiter: string): Splitter => ({
  delimiter,
  split: (line) => (line.includes(delimiter) ? line.split(delimiter).map(bareCell) : []),
});

/** The ways to split a row, with the most explicit first. */
export const SPLITTERS: readonly Splitter[] = [
  ...['\t', ',', ';', '|'].map(byDelimiter),
  { split: (line) => matchesIn(line, /\[[^[\]]*\]/g) },
  { split: (line) => matchesIn(insideFrame(line), /[^\s|]+/g) },
  { split: (line) => matchesIn(unquoted(insideFrame(line)), /[([][a-z][)\]]|[^\s,|"[\]]/gi) },
  // Quackle's mark for a triple letter is a quote.
  { split: (line) => [...insideFrame(line).replace(/\s/g, '')] },
  { split: (line) => matchesIn(insideFrame(line), /[a-z][*?]|\S/gi) },
  // A row may be drawn two characters to a square: "TW..C.A.T.".
  { split: (line) => matchesIn(insideFrame(line).trim(), /../g) },
];
