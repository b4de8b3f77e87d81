// Tells a run of words, such as "cat, dog and emu.", from prose.

import { caseOf, hasLetter, isOneWord, isPartOfSpeech, sortLetters, undecorated } from './cell';
import { shareOf } from './sample';

const BETWEEN_WORDS = /[,;|:=\t•·]|\s[-–—/]\s|(?<=\w\w)\/(?=\w\w)|\.\s|\s\s/;
/** The full stop that ends a list, and the "and" before its last word. */
const ENDING = /(?:, etc)?(?:\.{1,3}|…)$| (?:and|&) (?=\S{2,30}$)(?<=,[^,]{0,30})/gi;
const LINKING_WORD = /^(?:an|the|of|to|or|in|with|that|for)$/i;
/** One word after such a sign is a meaning, as in "dog: hound" or "DOG hound". */
const SIGN_OF_MEANING = /^ ?[:=–—-]+|^ (?=\p{Lu}?\p{Ll})/u;
/** Such as "A:", "3 letters:" or "Q words:", none of which can be an entry. */
export const GROUP_LABEL = /^ *(?:\p{L}|(?:[\w-]{1,20} )?(?:words|letters)\b[^:,]{0,30}|\d+[ -]letter[^:,]{0,30}):/iu;

/** The pieces of a text between its marks, or else between its spaces. Scores and signs are dropped. */
function piecesOf(text: string): string[] {
  const body = undecorated(text.replace(GROUP_LABEL, '')).replace(ENDING, (end) => (end.endsWith(' ') ? ',' : ''));
  const pieces = body.split(BETWEEN_WORDS.test(body) ? BETWEEN_WORDS : /\s/);
  return pieces.filter(hasLetter).map((piece) => piece.trim());
}

export const haveOneLength = (words: readonly string[]): boolean =>
  words.every((word) => undecorated(word).length === undecorated(words[0]).length);

export const areAnagrams = (words: readonly string[]): boolean =>
  words.length > 1 && haveOneLength(words) && new Set(words.map(undecorated).map(sortLetters)).size === 1;

/** The words at the start of a text that is a run of them. None for any other text. */
export function wordsIn(text: string): string[] {
  const pieces = piecesOf(text.slice(0, 400));
  const mayBeProse = !text.includes(',') && pieces.some(({ length }) => length !== pieces[0].length);
  const isRemark = (piece: string): boolean =>
    (pieces.length < 4 && isPartOfSpeech(piece)) || (mayBeProse && LINKING_WORD.test(piece));
  return shareOf(pieces, (piece) => isOneWord(piece) && !isRemark(piece)) > 0.9 ? pieces : [];
}

/** Whether text beside a word is more words. Two with only a space between them are likelier a phrase. */
export function isWords(text: string): boolean {
  const body = text.replace(SIGN_OF_MEANING, '').trim();
  return !/^[^\s,]+ \S+$/.test(body) && wordsIn(body).length > (SIGN_OF_MEANING.test(text) ? 1 : 0);
}

/** The entries of a line in which every word counts. A label that is not written like them keeps its colon. */
export function entriesOf(line: string): string[] {
  const entries = piecesOf(line).flatMap((piece) => (piece.includes(' ') && isWords(piece) ? piecesOf(piece) : piece));
  const hasLabel = /^[^:,;]+:/.test(line) && !GROUP_LABEL.test(line) && entries.length > 1;
  if (hasLabel && caseOf(entries[0]) !== caseOf(entries[1])) entries[0] += ':';
  return entries;
}
