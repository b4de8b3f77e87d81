// Study programs such as Zyzzyva write letters beside a word that can pass for a word too: its hooks, as in
// "bchm AA hls", or its own letters, as in "elmno lemon melon". Both stand in the order of the alphabet.

import { caseOf, isOneWord, sortLetters } from './cell';
import { MAX_HEADING_ROWS } from './headings';
import { sampleLines, shareOf } from './sample';
import { areAnagrams } from './word-run';

/** A quiz has the letters on a line above their words. */
const QUIZ_START = /^(?:Q: )?(\p{L}+):?\n(?:A: |[ \t]+)(\p{L}+)/u;
const QUIZ_QUESTIONS = /^(?:Q: )?\p{L}+:?(?=\n(?:A: |[ \t]))|^A: /gmu;
const STARTS_WITH_CAPITALS = /^(?!.*\bWORDS?\b)\P{L}*[A-Z]{2,}\b/u;
const STARTS_WITH_EMPTY_CELL = /^[ "]*[\t,;|]/;
/** A sign among hooks marks the one before it. */
const HOOK_SIGNS = /[#$+%*^]/g;

const piecesOf = (line: string): string[] =>
  line
    .slice(0, 500)
    .replace(HOOK_SIGNS, '')
    .match(/\p{L}+/gu) ?? [''];

/** Some players put the vowels first. */
const isInOrder = (letters: string, sorted = sortLetters(letters)): boolean =>
  [sorted, sorted.replace(/[^AEIOU]/g, '') + sorted.replace(/[AEIOU]/g, '')].includes(letters.toUpperCase());

/** The words of a line that also has their letters in order. A definition may repeat them in another case. */
function wordsBesideLetters(line: string): string | undefined {
  const anagrams = piecesOf(line).filter((piece, _, [first]) => piece.length > 1 && areAnagrams([first, piece]));
  const sortedAt = anagrams.length > 1 ? anagrams.findIndex((piece) => isInOrder(piece)) : -1;
  const words = anagrams.filter((_, at) => at !== sortedAt);
  return sortedAt < 0 ? undefined : words.filter((word) => caseOf(word) === caseOf(words[0])).join(' ');
}

/** The word of a line that starts with hooks. They are in small letters before capitals, or in a column. */
function wordAfterHooks(line: string): string | undefined {
  const [front, word = '', back = ''] = piecesOf(line);
  const isColumn = /^[ "]*[A-Za-z][^\s,;|]* *[\t,;|]/.test(line) && caseOf(front) === caseOf(word) && isInOrder(back);
  return word.length > 1 && isInOrder(front) && (isColumn || /^[a-z]+ [A-Z]+$/.test(`${front} ${word}`))
    ? word
    : undefined;
}

/** How to read a line, where nearly all of them fit one kind of study list. */
function readerOf(lines: readonly string[]): typeof wordAfterHooks | undefined {
  const isFiled = (line: string, at: number): boolean =>
    !!wordsBesideLetters(line) ||
    (/^\W/.test(line) && areAnagrams([piecesOf(line)[0], piecesOf(lines[at - 1] ?? '')[0]]));
  if (lines.filter(wordsBesideLetters).length > 1 && shareOf(lines, isFiled) >= 0.9) return wordsBesideLetters;
  const isBare = (line: string): boolean =>
    STARTS_WITH_EMPTY_CELL.test(line) || /^\P{L}*[A-Z]{2,}(?!\p{L}|[\t,;|"]+[A-Z])/u.test(line);
  // A list of words such as AB and AD is in order too, but it has one case, and no entry is empty or one letter.
  const showsHooks = (line: string): boolean =>
    STARTS_WITH_EMPTY_CELL.test(line) || /^\W*(?:\p{L}\b|[a-z]\S*\W+[A-Z]{2})/u.test(line);
  const fits = shareOf(lines, (line) => !!wordAfterHooks(line) || isBare(line)) >= 0.8;
  const fewest = shareOf(lines, (line) => /^\s/.test(line)) > 0.5 ? 1 : Math.max(2, lines.length / 20);
  return fits && lines.filter(wordAfterHooks).length >= fewest && lines.some(showsHooks) ? wordAfterHooks : undefined;
}

/** The words of a study list, each on the line where it was. Undefined for any other text. */
export function studyWords(text: string): string | undefined {
  const lines = sampleLines(text);
  const [, question, answer] = QUIZ_START.exec(lines.join('\n')) ?? [];
  if (question && isInOrder(question) && areAnagrams([question, answer])) return text.replace(QUIZ_QUESTIONS, '');
  const isEntry = (line: string): unknown =>
    wordsBesideLetters(line) ?? wordAfterHooks(line) ?? (isOneWord(line) || STARTS_WITH_CAPITALS.test(line));
  const headings = lines.slice(0, Math.max(0, lines.slice(0, MAX_HEADING_ROWS).findIndex(isEntry)));
  const read = readerOf(lines.slice(headings.length));
  const wordsOf = (line: string): string =>
    read?.(line) ?? (/^\W/.test(line) || STARTS_WITH_CAPITALS.test(line) ? piecesOf(line)[0] : line);
  return (
    read && text.replace(/^.+/gm, (line) => (headings.includes(line) ? `${piecesOf(line).join(' ')}:` : wordsOf(line)))
  );
}
