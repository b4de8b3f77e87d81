import { PREMIUMS } from './rules';

const FACTORS: Readonly<Record<string, number>> = { d: 2, t: 3, q: 4 };
const FACTOR = '([234]|d(?:ble?|ub|ouble)?|t(?:pl|rpl?|rip(?:le)?)?|q(?:uad(?:ruple)?)?)';
const KIND = '(l(?:tr|et(?:ter)?)?|w(?:d|rd|ord)?)';
const SUFFIX = '(?:s|score|bonus|value|points|pts)?';
const FACTOR_FIRST = new RegExp(`^x?${FACTOR}x?${KIND}${SUFFIX}$`);
const KIND_FIRST = new RegExp(`^${KIND}${SUFFIX}x?([234]|double|triple|quadruple)x?$`);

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
