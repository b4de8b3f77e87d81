// Reads the lines of a header that can be scores or their labels, and leaves out the icons that pass for digits.

import type { ScoreRange } from '@/reading/numbers/score-range';
import { findScores, haveOneSize, LABEL_REACH, type ShownScores } from '@/reading/numbers/scores';
import { inOneRow, unitOf } from '@/reading/numbers/text-line';
import { gapBetween, type Rect } from '@/utils/rect';
import type { ReadLine, TextArea } from './text-area';

export const SURE_SCORE = 0.8;
/** A lone digit that is less sure than this is an icon. */
const SURE_DIGIT = 0.3;
/** These are in a line's heights. A longer line is a sentence, and a shorter one is no name. */
const [LONGEST_LINE, SHORTEST_NAME] = [11, 1.2];
/** A space between words is narrower than this share of the line's height. */
const WORD_SPACE = 0.7;
/** A digit that touches a word may belong to the number beside it. */
const PARTED_DIGIT = /[a-z]\d+ \d|\d \d+[a-z]/;

const hasNumber = ({ text }: ReadLine): boolean => /(?:^| )\d+(?:$| |p)/.test(text);
const isBareNumber = ({ text }: ReadLine): boolean => /^\d+$/.test(text);

/** Icons are read as a lone digit or as a jumble. They must neither be taken for a score nor stand in one's way. */
function mayHoldScore(line: ReadLine, numbers: readonly ReadLine[], range: ScoreRange): boolean {
  const { text, rect, size, isSure } = line;
  const partners = numbers.filter(
    (other) =>
      other !== line &&
      haveOneSize(line, other) &&
      (inOneRow(rect, other.rect) || gapBetween(rect, other.rect) < 2 * size),
  );
  if (/^\d$/.test(text)) {
    const isEnough = (other: ReadLine): boolean =>
      !isBareNumber(other) || Number(text) + Number(other.text) >= range.leastPossible;
    return partners.some(isEnough) && isSure(SURE_DIGIT);
  }
  // Across from a bare score, a number with words after it is a banner's, as in "3 new games".
  if (/^\d+ [a-z]/.test(text) && partners.length > 0 && partners.every(isBareNumber)) return false;
  return isBareNumber(line) || (!PARTED_DIGIT.test(text) && isSure(SURE_SCORE));
}

/** A banner's number may be parted from its words. Where a header sets names this near, it does so for both players. */
function withoutSentenceStarts(header: TextArea, lines: readonly ReadLine[]): readonly ReadLine[] {
  const wordsBeside = ({ rect }: ReadLine): Rect[] =>
    header
      .where(
        (box) => inOneRow(box, rect) && box.width > 2 * box.height && gapBetween(box, rect) < WORD_SPACE * rect.height,
      )
      .map(({ box }) => box)
      .filter((box) => box.x >= rect.x + rect.width || box.x + box.width <= rect.x);
  const startsSentence = (line: ReadLine): boolean =>
    wordsBeside(line).some(({ x }) => x > line.rect.x) &&
    lines.every(
      (other) =>
        other === line || !inOneRow(other.rect, line.rect) || (isBareNumber(other) && wordsBeside(other).length === 0),
    );
  return lines.filter((line) => !isBareNumber(line) || !startsSentence(line));
}

/** `mayBeScore` tells by its box whether a line can hold a score. */
export function readHeaderScores(
  header: TextArea,
  board: Rect,
  range: ScoreRange,
  mayBeScore: (box: Rect) => boolean,
): ShownScores | undefined {
  const isShort = ({ width, height }: Rect): boolean => width <= LONGEST_LINE * height;
  const found = header.read(header.where((box) => isShort(box) && mayBeScore(box))).filter(hasNumber);
  const read = withoutSentenceStarts(header, found);
  const numbers = read.filter((line) => mayHoldScore(line, read, range));
  const mayLabel = (box: Rect, { rect }: ReadLine): boolean =>
    gapBetween(box, rect) < (inOneRow(box, rect) ? LABEL_REACH * unitOf(board) : rect.height);
  const beside = header.where(
    (box) => isShort(box) && box.width >= SHORTEST_NAME * box.height && numbers.some((line) => mayLabel(box, line)),
  );
  const names = header.read(beside).filter((line) => !hasNumber(line));
  const lines = [...numbers.map((line) => ({ ...line, isDoubtful: !line.isSure(SURE_SCORE) })), ...names];
  return findScores(lines, board, range);
}
