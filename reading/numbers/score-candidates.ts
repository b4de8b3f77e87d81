import { gapBetween, type Rect } from '@/utils/rect';
import type { TextLine } from './text-line';

/** This is a share of a line, with a name, a number or both. Marks, clocks and other counts are left out of it. */
export interface Part extends TextLine {
  readonly value?: number;
  /** These are its words, in small letters. */
  readonly name: string;
  readonly lineRect: Rect;
}

export interface Candidate extends Part {
  readonly value: number;
}

/** A number with one of these words in or beside its line counts something else. */
const OTHER_WORD =
  /(?:\b(?:coins?|gems?|gold|tokens?|credits?|lives|energy|hints?|boosts?|level|lvl?|xp|rank|rating|streak|wins?|won|loss(?:es)?|lost|games?|rounds?|moves?|played|best|last|average|avg|record|goal|target|left|remain\w*|bag|letters?|tiles?|time|sec\w*|mins?|minutes?|hours?|days?|ago|[ap]m|online|unread|messages?)\b|[🪙💰💎\p{Sc}])/iu;
const OTHER = OTHER_WORD.source;
/** Between two numbers, such a word may belong to either, unless it has a colon or the first is the size of a rack. */
const OTHER_COUNT = new RegExp(
  `\\b[0-7] tiles?\\b(?: left)?|(?:${OTHER}:|(?<!\\d )${OTHER}) ?\\d[\\d:,]*|\\b\\d[\\d:,]* ?${OTHER}(?!:| ?\\d)`,
  'giu',
);
/** Such a line tells of a turn, made or offered, and names nobody's score. */
const NARRATION = /\b(?:played|scored|won|lost|for)\b|^(?:play|submit|turn)\b/i;
const NUMBER = /^(?:0|[1-9]\d{0,3})$/;
const NAME_WORD = /^[(@]?\p{L}/u;
const FILLER = /^(?:vs?\.?|pts?\.?|points?|score)$/i;
/** A dash between two numbers parts them, while a colon between them makes a time. */
const BREAK = /[\s\p{So}|·•]|\ufe0f|(?<=\d)(?:[-–](?=\d)|(?=p(?:oin)?ts))|[:,](?!\d)|(?<=\D):/iu;
const MOST_NAME_WORDS = 3;

/** A line is cut after each number but the last, so "You 120 – 98 Ann" has a part in each half of its rectangle. */
function partsOf(line: TextLine): Part[] {
  const text = line.text.replace(OTHER_COUNT, ' ').replaceAll('+ ', ' +');
  if (NARRATION.test(line.text) || OTHER_WORD.test(text)) return [];
  const words = text.split(BREAK).filter((word) => NUMBER.test(word) || (NAME_WORD.test(word) && !FILLER.test(word)));
  const cuts = words.flatMap((word, index) => (NUMBER.test(word) ? [index + 1] : [])).slice(0, -1);
  const width = line.rect.width / (cuts.length + 1);
  return [0, ...cuts].flatMap((start, index): Part[] => {
    const own = words.slice(start, cuts[index]);
    const number = [own[0], own[own.length - 1]].find((word) => NUMBER.test(word));
    const name = own.filter((word) => word !== number);
    if (name.length > MOST_NAME_WORDS || name.some((word) => NUMBER.test(word))) return [];
    const rect = { ...line.rect, x: line.rect.x + index * width, width };
    const value = number === undefined ? undefined : Number(number);
    return [{ ...line, rect, lineRect: line.rect, value, name: name.join(' ').toLowerCase() }];
  });
}

export function findParts(lines: readonly TextLine[]): { candidates: Candidate[]; names: Part[] } {
  const otherLabels = lines.filter(({ text }) => OTHER_WORD.test(text) && /^\D{1,14}$/.test(text));
  const isLabelledOtherwise = ({ rect, name }: Part): boolean =>
    name === '' && otherLabels.some((label) => gapBetween(label.rect, rect) < 0.6 * label.rect.height);
  const parts = lines.flatMap(partsOf);
  return {
    candidates: parts.filter((part): part is Candidate => part.value !== undefined && !isLabelledOtherwise(part)),
    names: parts.filter(({ name }) => name !== ''),
  };
}
