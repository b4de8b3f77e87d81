import { foldLetters } from '@/game/fold-letters';
import { MAX_WORD_LENGTH, MIN_WORD_LENGTH } from '@/game/rules';
import type { SkipReason } from '@/protocol/word-list';

// Nearly every cell is a plain word, which needs none of the slower steps.
const PLAIN_WORD = /^[A-Za-z]+$/;
const QUOTED = /^["'“”„‘’‚«»`]+\s*([^"'“”„‘’‚«»`]+)["'“”‘’«»`]+(?![\p{L}\p{M}])/u;
const NUMBER_OR_BULLET = /^(?:\d+[.):]\s*|\d+\s+|[-*+•–—]\s+)(?=\S)/;
/** What may stand between a word and more about it: "cat: a pet", "cat - a pet", "cat (noun)", "cat 5". */
const SEPARATOR = /^(?:\t|\s\s|\s?[:=|,;]|\s[-–—/]+\s|—|\s[([{<"“\d])/;
const START_OF_DEFINITION = /^[\p{L}\p{M}]+\s(?:an?|the|to|n\.|v\.|adj\.|adv\.)\s/iu;
const PART_OF_SPEECH = /^(?:noun|verb|adj|adjective|adv|adverb|pronoun|preposition|conjunction|interjection)$/i;
const FIRST_WORD = /^[\p{L}\p{M}\p{Cf}]+/u;

/** A cell without the space, quotes, and list number or bullet around it. */
export function undecorated(cell: string): string {
  return cell.trim().replace(NUMBER_OR_BULLET, '').replace(QUOTED, '$1').trim();
}

export function isOneWord(cell: string): boolean {
  return /^[\p{L}\p{M}\p{Cf}]{2,}$/u.test(undecorated(cell));
}

/** Tells "cat a small pet", a word and its definition, from a phrase such as "ice cream". */
export const startsDefinition = (text: string): boolean => START_OF_DEFINITION.test(text);

export const isPartOfSpeech = (cell: string): boolean => PART_OF_SPEECH.test(undecorated(cell));

/** The first word of an undecorated cell, where what follows is marked as a remark on it. Otherwise, the whole cell. */
export function headwordOf(text: string): string {
  const word = FIRST_WORD.exec(text)?.[0];
  if (word === undefined) return text;
  const rest = text.slice(word.length);
  // Dictionaries for word games write "CAT a small pet".
  const isSetOffByCase = word.length > 1 && word === word.toUpperCase() && /^\s\p{Ll}/u.test(rest);
  return SEPARATOR.test(rest) || startsDefinition(text) || isSetOffByCase ? word : text;
}

export function hasRemark(cell: string): boolean {
  return !PLAIN_WORD.test(cell) && headwordOf(undecorated(cell)) !== undecorated(cell);
}

export function readCell(cell: string): { readonly word: string } | { readonly reason: SkipReason } {
  const word = PLAIN_WORD.test(cell) ? cell.toUpperCase() : foldLetters(headwordOf(undecorated(cell)));
  if (word === '') return { reason: 'no-word' };
  if (/[^A-Z]/.test(word)) return { reason: /[^A-Z\s]/.test(word) ? 'not-letters' : 'phrase' };
  if (word.length < MIN_WORD_LENGTH) return { reason: 'too-short' };
  return word.length > MAX_WORD_LENGTH ? { reason: 'too-long' } : { word };
}
