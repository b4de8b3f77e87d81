import { foldLetters } from '@/game/fold-letters';
import { MAX_WORD_LENGTH, MIN_WORD_LENGTH } from '@/game/rules';
import type { SkipReason } from '@/protocol/word-list';

const QUOTED = /^["'“”„‘’‚«»`*]{1,3}([^"'“”„‘’‚«»`*]+)["'“”‘’«»`*]{1,3}(?![\p{L}\p{M}])/u;
const NUMBER_OR_BULLET = /^(?:\d+[.):]\s*|\d+\s+|[-*+•–—]\s+(?:\[[ x]\] )?)(?=\S)/;
/** What may stand between a word and more about it: "cat: a pet", "cat - a pet", "cat (noun)", "cat 5". */
const SEPARATOR = /^(?:\t|\s\s|\s?[:=|,;].|[,;]|\s[-–—/•·]+\s|—|\s[([{<"“\d])/;
const START_OF_DEFINITION = /^[\p{L}\p{M}]+\s(?:an?|the|to|n\.|v\.|adj\.|adv\.)\s/iu;
const PART_OF_SPEECH = /^(?:noun|verb|adj|adjective|adv|adverb|pronoun|preposition|conjunction|interjection)$/i;
/** Lists mark new, rare or foreign words: "courages%", "ZA#". A repeated sign hides letters instead, as in "sh**". */
const MARKED_WORD = /^([\p{L}\p{M}]{2,})([%#$+*!?^~&@<>§°†‡¢£¥])(?!\2)[%#$+*!?^~&@<>§°†‡¢£¥]?(?=$|[\s:=,;|])/u;
const FIRST_WORD = /^[\p{L}\p{M}\p{Cf}]+/u;

/** Nearly every cell is a plain word, which needs none of the slower steps. */
export const isPlain = (cell: string): boolean => /^[A-Za-z]{2,15}$/.test(cell);

const unwrapped = (cell: string): string => cell.trim().replace(NUMBER_OR_BULLET, '').replace(QUOTED, '$1').trim();

/** A cell without the space, quotes, and list number or bullet around it, and without a mark after its word. */
export const undecorated = (cell: string): string =>
  isPlain(cell) ? cell : unwrapped(cell).replace(MARKED_WORD, '$1');

export const isMarked = (cell: string): boolean => MARKED_WORD.test(unwrapped(cell));

export const isNumber = (cell = ''): boolean => /^\s*["([]?[-+]?\d[\d.,]*[%")\]]?\s*$/.test(cell);

export const isOneWord = (cell: string): boolean => /^[\p{L}\p{M}\p{Cf}]{2,}$/u.test(undecorated(cell));

export const hasLetter = (cell: string): boolean => /\p{L}/u.test(cell);

export const isPartOfSpeech = (cell: string): boolean => PART_OF_SPEECH.test(undecorated(cell));

/** Whether a second word or a number follows the first after one space, with nothing to set it off. */
export const runsOn = (cell: string): boolean => /^[\p{L}\p{M}]+ [\p{L}\d]/u.test(undecorated(cell));

/** Tells "cat a small pet", a word and its definition, from a phrase such as "ice cream". */
export const startsDefinition = (text: string): boolean => START_OF_DEFINITION.test(text);

export const quoted = (text: string): string => JSON.stringify(text.slice(0, 60).trim().replace(/\s+/g, ' '));

export const sortLetters = (word: string): string => [...word.toUpperCase()].sort().join('');

/** How the first word of a text is written. */
export function caseOf(text: string): 'small' | 'capitals' | 'mixed' {
  const [word = ''] = /\p{L}+/u.exec(text) ?? [];
  if (word === word.toLowerCase()) return 'small';
  return word === word.toUpperCase() ? 'capitals' : 'mixed';
}

/** The first word of an undecorated cell, where what follows is marked as a remark on it. Otherwise, the whole cell. */
export function headwordOf(text: string, hasCapitalHeadwords = true): string {
  const word = FIRST_WORD.exec(text)?.[0];
  if (word === undefined) return text;
  const rest = text.slice(word.length);
  // Dictionaries for word games write "CAT small pet". In other lists, "TV dinner" is a phrase.
  const isSetOffByCase =
    hasCapitalHeadwords && word.length > 1 && word === word.toUpperCase() && /^\s\p{Lu}?\p{Ll}/u.test(rest);
  return SEPARATOR.test(rest) || startsDefinition(text) || isSetOffByCase ? word : text;
}

export function readWord(text: string): { readonly word: string } | { readonly reason: SkipReason } {
  if (isPlain(text)) return { word: text.toUpperCase() };
  if (text.endsWith(':')) return { reason: 'heading' };
  const word = foldLetters(text.slice(0, 1000));
  if (word === '') return { reason: 'no-word' };
  if (/[^A-Z]/.test(word)) return { reason: /[^A-Z\s]/.test(word) ? 'not-letters' : 'phrase' };
  if (word.length < MIN_WORD_LENGTH) return { reason: 'too-short' };
  return word.length > MAX_WORD_LENGTH ? { reason: 'too-long' } : { word };
}
