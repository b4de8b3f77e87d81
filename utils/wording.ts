export const formatCount = (count: number): string => count.toLocaleString('en');

/** "1 word", "1,200 words". */
export const countOf = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "A, B and C". */
export const listOf = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);
