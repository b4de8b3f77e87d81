import { centreOf, gapBetween, type Rect } from '@/utils/rect';
import type { TextLine } from './text-line';

/** This is a number that stands alone, or with words that may be a name. */
export interface Candidate extends TextLine {
  readonly value: number;
  /** These are the words in its line, in small letters. */
  readonly name: string;
}

/** A number with one of these words in or beside its line counts something else. */
const NOT_A_SCORE =
  /\b(?:coins?|gems?|gold|tokens?|credits?|lives|energy|hints?|boosts?|level|lvl?|xp|rank|rating|streak|wins?|won|loss(?:es)?|lost|games?|rounds?|moves?|played|play for|for|best|last|average|avg|record|goal|target|left|remain\w*|bag|letters|tiles|time|sec\w*|mins?|minutes?|hours?|days?|ago|[ap]m|online|unread|messages?)\b/i;
const NUMBER = /^(?:0|[1-9]\d{0,3})$/;
const NAME_WORD = /^\(?\p{L}[\p{L}\p{M}\d.'’_-]*\)?$/u;
const FILLER = /^(?:[-–—|·•]|vs?\.?|pts\.?|points?|score)$/i;
const MOST_NAME_WORDS = 3;

export const inOneRow = (a: Rect, b: Rect): boolean =>
  Math.abs(centreOf(a).y - centreOf(b).y) < 0.35 * Math.max(a.height, b.height);

function wordsOf(text: string): string[] {
  // A dash between two numbers parts them, while a colon between them makes a time.
  const spaced = text.replace(/(?<=\d)[-–](?=\d)|[:,](?!\d)|(?<=\D):/g, ' ');
  return spaced.split(' ').filter((word) => word !== '' && !FILLER.test(word));
}

function candidateOf(line: TextLine, words: readonly string[], rect: Rect): Candidate[] {
  const [numbers, name] = [words.filter((word) => NUMBER.test(word)), words.filter((word) => !NUMBER.test(word))];
  const isAtAnEnd = NUMBER.test(words[0]) || NUMBER.test(words[words.length - 1]);
  const isName = name.length <= MOST_NAME_WORDS && name.every((word) => NAME_WORD.test(word));
  if (numbers.length !== 1 || !isAtAnEnd || !isName) return [];
  return [{ ...line, rect, value: Number(numbers[0]), name: name.join(' ').toLowerCase() }];
}

/** A line such as "You 120 – 98 Ann" gives two candidates, one in each half of its rectangle. */
function candidatesIn(line: TextLine): Candidate[] {
  const words = wordsOf(line.text);
  if (words.filter((word) => NUMBER.test(word)).length !== 2) return candidateOf(line, words, line.rect);
  const split = words.findIndex((word) => NUMBER.test(word)) + 1;
  const half = { ...line.rect, width: line.rect.width / 2 };
  const both = [
    ...candidateOf(line, words.slice(0, split), half),
    ...candidateOf(line, words.slice(split), { ...half, x: half.x + half.width }),
  ];
  return both.length === 2 && both.every(({ name }) => name !== '') ? both : [];
}

export function findCandidates(lines: readonly TextLine[]): Candidate[] {
  const otherLabels = lines.filter(({ text }) => NOT_A_SCORE.test(text) && /^\D{1,14}$/.test(text));
  const isLabelledOtherwise = ({ rect, name }: Candidate): boolean =>
    name === '' && otherLabels.some((label) => gapBetween(label.rect, rect) < 0.6 * label.rect.height);
  return lines
    .filter(({ text }) => !NOT_A_SCORE.test(text))
    .flatMap(candidatesIn)
    .filter((candidate) => !isLabelledOtherwise(candidate));
}
