// A reader guesses a file's shape from its start. The account in left-out.ts then checks the guess against all of it.

import { undecorated } from './cell';

const SAMPLE_LENGTH = 50_000;

/** The start of a text, up to the end of a line where it has several. */
export function startOf(source: string): string {
  const text = source.slice(source.lastIndexOf('\n', source.search(/\S/)) + 1);
  if (text.length <= SAMPLE_LENGTH) return text;
  const end = text.lastIndexOf('\n', SAMPLE_LENGTH);
  return text.slice(0, end > SAMPLE_LENGTH / 2 ? end : SAMPLE_LENGTH);
}

/** The first lines that are not empty. */
export const sampleLines = (text: string): string[] => startOf(text).match(/^[^\S\n]*\S.*/gm) ?? [];

export function shareOf<Item>(items: readonly Item[], passes: (item: Item, index: number) => boolean): number {
  return items.length === 0 ? 0 : items.filter(passes).length / items.length;
}

export function isSorted(cells: readonly string[]): boolean {
  const words = cells.map((cell) => undecorated(cell).toUpperCase());
  return shareOf(words, (word, index) => index === 0 || words[index - 1] <= word) >= 0.95;
}
