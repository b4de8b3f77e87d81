// `Intl` could do some of this, but its first use loads locale data, which would hold up the first suggestions.

/** Writes a whole number with commas. */
export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** "1 word", "1,200 words". */
export const countOf = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "A, B and C". */
export function listOf(items: readonly string[], lastJoin: 'and' | 'or' = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${lastJoin} ${items.at(-1)}`;
}

export function withSign(points: number): string {
  const rounded = Math.round(points);
  return rounded < 0 ? `−${-rounded}` : `${rounded > 0 ? '+' : ''}${Math.abs(rounded)}`;
}
