import { premiumNamed } from '@/game/premium-names';
import { isKnownValue } from '@/game/rule-sets/looks';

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

const LETTER_FIRST = /^(?<letter>[A-Za-z])\s*(?<figure>\d{1,2})?$/;
/** A small letter after a figure is more likely a unit, as in `3d` or `5m`. */
const VALUE_FIRST = /^(?<figure>\d{1,2})\s*(?<letter>[A-Z])$/;

/**
 * Parses a tile such as `Q`, `Q10`, `10Q` or `Q₁₀`. `L3`, `2W` and `x2` are labels. `L2` and `4W` may be either, since
 * those are the letters' values.
 */
export function tileIn(text: string): TileText | undefined {
  const plain = text.normalize('NFKC');
  const { letter, figure } = (LETTER_FIRST.exec(plain) ?? VALUE_FIRST.exec(plain))?.groups ?? {};
  if (!letter) return undefined;
  if (figure === undefined) return { letter };
  const value = Number(figure);
  const looksLikeLabel = /^([lwx]\s*[234]|[234]\s*[lw]|[2-7]\s*x)$/i.test(plain);
  return looksLikeLabel && !isKnownValue(letter, value) ? undefined : { letter, value };
}

export function wordsIn(names: string): string[] {
  return names
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
}
