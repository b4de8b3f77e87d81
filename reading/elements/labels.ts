import { PREMIUMS, TILE_VALUES } from '@/game/rules';

const FACTORS: Readonly<Record<string, number>> = { d: 2, t: 3, q: 4 };
const FACTOR = '([234]|d(?:bl|ouble)?|t(?:pl|rpl?|riple)?|q(?:uad(?:ruple)?)?)';
const KIND = '(l(?:tr|et(?:ter)?)?|w(?:d|rd|ord)?)';
const FACTOR_FIRST = new RegExp(`^x?${FACTOR}x?${KIND}(?:s|score|bonus)?$`);
const KIND_FIRST = new RegExp(`^${KIND}(?:score)?x?([234])x?$`);

/** The premium that a label names, in any usual spelling: DL, 2L, 2× letter, Double Letter Score, word ×3. */
export function premiumNamed(label: string): string | undefined {
  const squeezed = label
    .toLowerCase()
    .replace(/[×✕*]/g, 'x')
    .replace(/[\s._-]/g, '');
  const [factor, kind] = FACTOR_FIRST.exec(squeezed)?.slice(1) ?? KIND_FIRST.exec(squeezed)?.slice(1).reverse() ?? [];
  if (!factor) return undefined;
  const times = FACTORS[factor[0]] ?? Number(factor);
  return Object.keys(PREMIUMS).find((symbol) => PREMIUMS[symbol][kind[0] === 'l' ? 'letter' : 'word'] === times);
}

/** The premium that some run of words names, as in the class `cell bonus-tripleWord`. */
export function premiumAmong(words: readonly string[]): string | undefined {
  for (const index of words.keys()) {
    const named = premiumNamed(words[index]) ?? premiumNamed(words.slice(index, index + 2).join(''));
    if (named) return named;
  }
}

export interface TileText {
  /** The letter is as the page writes it, which may be in lower case. */
  readonly letter: string;
  readonly value?: number;
}

/** Parses a tile such as `Q`, `Q10` or `Q₁₀`. `L2` is a tile, since L is worth 2, while `L3` and `x2` are labels. */
export function tileIn(text: string): TileText | undefined {
  const [, letter, figure] = /^([A-Za-z])\s*(\d{1,2})?$/.exec(text.normalize('NFKC')) ?? [];
  if (!letter) return undefined;
  if (figure === undefined) return { letter };
  const value = Number(figure);
  const isLabel = /^[lwx][234]$/i.test(letter + figure) && value !== TILE_VALUES[letter.toUpperCase()];
  return isLabel ? undefined : { letter, value };
}

export function wordsIn(names: string): string[] {
  return names
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
}
