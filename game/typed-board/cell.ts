import { premiumNamed } from '../premium-names';
import { isKnownValue } from '../rule-sets/looks';

/** What the text of one square says by itself. A letter may yet turn out to be a mark. */
export type Cell =
  | { readonly kind: 'empty' | 'mark' | 'unknown' }
  | { readonly kind: 'letter'; readonly letter: string; readonly isBlank?: boolean }
  | { readonly kind: 'premium'; readonly premium: string };

const MAX_LENGTH = 30;
const NOTHING = /^(?:[._·•∙⋅□☐⬜–—-]*|0+|null|none|nil|false|empty|nan|undefined)$/i;
const MARKED_BLANK = /^(?:[([]([a-z])[)\]]|[?*_]([a-z])|([a-z])[?*_0'])$/i;
const WITH_VALUE = /^([a-z])[ :(]?(\d{1,2})\)?$/i;

/** A drawn grid may put brackets around a name. */
const premiumOf = (text: string): string | undefined => premiumNamed(text.replace(/[()<>{}]/g, ''));

/** `hasValues` tells "L2" the tile from "L2" the double letter. */
export function readCell(text: string, hasValues = false): Cell {
  if (NOTHING.test(text)) return { kind: 'empty' };
  if (text.length > MAX_LENGTH) return { kind: 'unknown' };
  // A letter may be padded to the width of a premium's name.
  const letter = text.replace(/^[.-]+|[.-]+$/g, '').replace(/^_(.)_$/, '$1');
  if (/^[a-z]$/i.test(letter)) return { kind: 'letter', letter };
  const blank = MARKED_BLANK.exec(text)?.slice(1).join('');
  if (blank) return { kind: 'letter', letter: blank, isBlank: true };
  const premium = premiumOf(text);
  const [, valued, value] = WITH_VALUE.exec(text) ?? [];
  const isTile = valued && (!premium || (hasValues && isKnownValue(valued, Number(value))));
  if (isTile) return { kind: 'letter', letter: valued, isBlank: value === '0' };
  if (premium) return { kind: 'premium', premium };
  if (/^(?:star|start|cent(?:er|re)|mid(?:dle)?|st|cs|ss|xx|normal|plain)$/i.test(text)) return { kind: 'mark' };
  return { kind: /^\P{L}{1,3}$/u.test(text) ? 'mark' : 'unknown' };
}

export const isLetter = (text: string): boolean => readCell(text).kind === 'letter';
export const isUnknown = (text: string): boolean => readCell(text).kind === 'unknown';

/** A value of 0 may only mark a blank. */
export const showsValue = (text: string): boolean =>
  Number(WITH_VALUE.exec(text)?.[2]) > 0 && premiumOf(text) === undefined;
