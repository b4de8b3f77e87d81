// Knows the labels of rows and columns. They are counted as far as they go, whatever size a board may have.

import { bestOf, range } from '@/utils/statistics';
import { BOARD_SIZES } from '../rules';
import type { Line } from './grid';

/** Fewer labels than these would not reach the centre of any board. */
export const MIN_LABELS = 6;

const counting = (labelOf: (index: number) => string): string[] => range(26).map(labelOf);

/** The ways to count: with letters, or from 1 or 0, perhaps by the last digit alone. */
const COUNTINGS: readonly string[][] = [
  counting((index) => (index + 10).toString(36)),
  ...[1, 0].flatMap((first) => [
    counting((index) => `${index + first}`),
    counting((index) => `${index + first}`.padStart(2, '0')),
    ...[10, 16].map((base) => counting((index) => ((index + first) % base).toString(base))),
  ]),
];
const ROW_COUNTINGS = [...COUNTINGS, ...BOARD_SIZES.map((size) => range(size, 1).reverse().map(String))];

const HEADERS = new Map(
  COUNTINGS.flatMap((labels) => range(21, MIN_LABELS).map((count) => [labels.slice(0, count).join(''), count])),
);

/** How many columns a line names, which is 0 unless it is a header. */
export function countColumnLabels(line: string): number {
  const plain = line.toLowerCase().replace(/\b(?:c|col|column)[ _]?(?=\d)/g, '');
  const words: string[] = plain.match(/[a-z\d]+/g) ?? [];
  const corner = /^(?:(?!abc|rack)[a-z]{2,}|[rcxy])$/;
  const [first = '', ...others] = words.slice(words.findIndex((word) => !corner.test(word)));
  // Some programs print the players beside the header.
  const end = others.findIndex((word) => /[a-z]{2}/.test(word));
  return HEADERS.get(first + others.slice(0, end < 0 ? undefined : end).join('')) ?? 0;
}

const LABEL = {
  left: /^ *(?:\| *)?"?[[(]?(?:row ?|r)?(\d\d?(?!\d)|[a-z](?![a-z.]))(?:[\])":]|\.0(?=[,;\t])|\.(?= ))?(?: *[,;\t])?/i,
  right: /(?:[,;\t] ?"?|(?<=[\s|]))(\d\d?|[a-z])"?(?=[\s|]*$)/i,
};

/** `margin` is the offset just after a label on the left, or 0. */
type LabelledLine = Line & { readonly margin: number };

/** Each run of at least `least` lines whose labels count on, with the labels taken off. */
export function labelledRuns(lines: readonly Line[], side: 'left' | 'right', least: number): LabelledLine[][] {
  const labelled = lines.flatMap(({ number, text }) => {
    const found = LABEL[side].exec(text);
    if (!found) return [];
    const margin = side === 'left' ? found[0].length : 0;
    const rest = side === 'left' ? ' '.repeat(margin) + text.slice(margin) : text.slice(0, found.index);
    return { label: found[1].toLowerCase(), number, margin, text: rest };
  });
  const runsBy = (labels: readonly string[]): LabelledLine[][] => {
    const runs: LabelledLine[][] = [[]];
    for (const line of labelled) {
      const run = runs[runs.length - 1];
      if (line.label === labels[run.length]) run.push(line);
      else if (line.label === labels[0]) runs.push([line]);
    }
    return runs.filter(({ length }) => length >= least);
  };
  return bestOf(ROW_COUNTINGS.map(runsBy), (runs) => runs.flat().length) ?? [];
}
