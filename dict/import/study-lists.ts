// Study programs such as Zyzzyva write letters beside a word that can pass for a word too: its hooks, as in
// "bchm AA hls", or its own letters, as in "elmno lemon melon". Both stand in the order of the alphabet.

import { caseOf, isOneWord, sortLetters } from './cell';
import { MAX_HEADING_ROWS } from './headings';
import { sampleLines, shareOf } from './sample';
import { areAnagrams } from './word-run';

/** A quiz has the letters on a line above their words. */
const QUIZ_START = /^(?:Q: )?(\p{L}+):?\n(?:A: |[ \t]+)(\p{L}+)/u;
const QUIZ_QUESTIONS = /^(?:Q: )?\p{L}+:?(?=\n(?:A: |[ \t]))|^A: /gmu;
const IN_CAPITALS = /^(?!.*\bWORDS?\b)\P{L}*[A-Z]{2,}\b/u;
const INDENTED = /^"{0,2}[\s,;|]/;
const BARE_WORD = /^[ "]*[\t,;|]|^\P{L}*[A-Z]{2,}(?!\p{L}|[\t,;|"]+[A-Z])/u;
/** A sign among hooks marks the one before it. */
const HOOK_SIGNS = /[#$+%*^]/g;

const piecesOf = (line: string): string[] => line.replace(HOOK_SIGNS, '').match(/\p{L}+/gu) ?? [''];

/** Some players put the vowels first. */
const isInOrder = (letters: string, sorted = sortLetters(letters)): boolean =>
  [sorted, sorted.replace(/[^AEIOU]/g, '') + sorted.replace(/[AEIOU]/g, '')].includes(letters.toUpperCase());

/** The words of a line that also has their letters in order. A definition may repeat them in another case. */
function wordsBesideLetters(line: string): string | undefined {
  const pieces = piecesOf(line);
  const anagrams = pieces.filter((piece) => piece.length === pieces[0].length && areAnagrams([pieces[0], piece]));
  const sortedAt = anagrams[1]?.length > 1 ? anagrams.findIndex((piece) => isInOrder(piece)) : -1;
  const words = anagrams.filter((_, at) => at !== sortedAt);
  return sortedAt < 0 ? undefined : words.filter((word) => caseOf(word) === caseOf(words[0])).join(' ');
}

/** The word of a line that starts with hooks. They are in small letters before capitals, or in a column. */
function wordAfterHooks(line: string): string | undefined {
  const [front, word = '', back = ''] = piecesOf(line);
  const isColumn = /^[ "]*[A-Za-z][^\s,;|]* *[\t,;|]/.test(line) && caseOf(front) === caseOf(word) && isInOrder(back);
  const isSetOff = isColumn || /^[a-z]+ [A-Z]+$/.test(`${front} ${word}`);
  return isSetOff && word.length > 1 && isInOrder(front) ? word : undefined;
}

/** How to read a line, where nearly all of them fit one kind of study list. */
function readerOf(lines: readonly string[]): typeof wordAfterHooks | undefined {
  const firsts = lines.map((line) => piecesOf(line)[0]);
  const isFiled = (line: string, at: number): boolean =>
    !!wordsBesideLetters(line) || (INDENTED.test(line) && areAnagrams(firsts.slice(at - 1, at + 1)));
  if (lines.filter(wordsBesideLetters).length > 1 && shareOf(lines, isFiled) >= 0.75) return wordsBesideLetters;
  const fits = shareOf(lines, (line) => !!wordAfterHooks(line) || BARE_WORD.test(line)) >= 0.8;
  // A list of words such as AB and AD is in order too, but it has one case, and no entry is empty or one letter.
  const showsHooks = lines.some((line) => INDENTED.test(line) || /^\W*(?:\p{L}\b|[a-z]\S*\W+[A-Z]{2})/u.test(line));
  const fewest = shareOf(lines, (line) => INDENTED.test(line)) > 0.5 ? 1 : Math.max(2, lines.length / 20);
  return fits && lines.filter(wordAfterHooks).length >= fewest && showsHooks ? wordAfterHooks : undefined;
}

const asTitle = (line: string): string => `${piecesOf(line).join(' ')}:`;
/** A word may have nothing before it. Any other line is kept whole, to be accounted for. */
const bare = (line: string): string => (INDENTED.test(line) || IN_CAPITALS.test(line) ? piecesOf(line)[0] : line);

/** The words of a study list, each on the line where it was. Undefined for any other text. */
export function studyWords(text: string): string | undefined {
  const lines = sampleLines(text);
  const [, question, answer] = QUIZ_START.exec(lines.join('\n')) ?? [];
  if (question && isInOrder(question) && areAnagrams([question, answer])) return text.replace(QUIZ_QUESTIONS, '');
  const isListed = (line: string): boolean => isOneWord(line) && caseOf(line) === caseOf(lines[lines.length - 1]);
  const isEntry = (line: string): unknown =>
    wordsBesideLetters(line) || wordAfterHooks(line) || isListed(line) || IN_CAPITALS.test(line);
  const headings = lines.slice(0, Math.max(0, lines.slice(0, MAX_HEADING_ROWS).findIndex(isEntry)));
  const read = readerOf(lines.slice(headings.length));
  if (!read) return undefined;
  return text.replace(/^.+/gm, (line) => (headings.includes(line) ? asTitle(line) : (read(line) ?? bare(line))));
}
