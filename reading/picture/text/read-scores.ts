// Reads the lines of a header that can be scores or their labels, and leaves out the icons that pass for digits.

import { inOneRow } from '@/reading/numbers/score-candidates';
import type { ScoreRange } from '@/reading/numbers/score-range';
import { findScores, haveOneSize, LABEL_REACH, type ShownScores } from '@/reading/numbers/scores';
import { unitOf } from '@/reading/numbers/text-line';
import { gapBetween, type Rect } from '@/utils/rect';
import type { ReadLine, TextArea } from './text-area';

export const SURE_SCORE = 0.9;
/** A lone digit that is less sure than this is an icon. */
const SURE_DIGIT = 0.3;
/** These are in a line's heights. A longer line is a sentence, and a shorter one is no name. */
const [LONGEST_LINE, SHORTEST_NAME] = [11, 1.2];

const hasNumber = ({ text }: ReadLine): boolean => /(?:^| )\d+(?:$| |p)/.test(text);
const isBareNumber = ({ text }: ReadLine): boolean => /^\d+$/.test(text);

/** Drawings are read as a lone digit or as a jumble. They must neither be taken for a score nor stand in one's way. */
function isDrawing(line: ReadLine, numbers: readonly ReadLine[], range: ScoreRange): boolean {
  // A digit that touches a word may have been parted from the score.
  if (!isBareNumber(line)) return /[a-z]\d+ \d|\d \d+[a-z]/.test(line.text) || !line.isSure(SURE_SCORE);
  if (line.text.length > 1) return false;
  const isPartner = (other: ReadLine): boolean =>
    other !== line &&
    haveOneSize(line, other) &&
    (inOneRow(line.rect, other.rect) || gapBetween(line.rect, other.rect) < 2 * line.size) &&
    (!isBareNumber(other) || Number(line.text) + Number(other.text) >= range.leastPossible);
  return !numbers.some(isPartner) || !line.isSure(SURE_DIGIT);
}

/** `mayBeScore` tells by its box whether a line can hold a score. */
export function readHeaderScores(
  header: TextArea,
  board: Rect,
  range: ScoreRange,
  mayBeScore: (box: Rect) => boolean,
): ShownScores | undefined {
  const isShort = ({ width, height }: Rect): boolean => width <= LONGEST_LINE * height;
  const read = header.read(header.where((box) => isShort(box) && mayBeScore(box))).filter(hasNumber);
  const numbers = read.filter((line) => !isDrawing(line, read, range));
  const mayLabel = (box: Rect, { rect }: ReadLine): boolean =>
    gapBetween(box, rect) < (inOneRow(box, rect) ? LABEL_REACH * unitOf(board) : rect.height);
  const beside = header.where(
    (box) => isShort(box) && box.width >= SHORTEST_NAME * box.height && numbers.some((line) => mayLabel(box, line)),
  );
  const names = header.read(beside).filter((line) => !hasNumber(line));
  const lines = [...numbers.map((line) => ({ ...line, isDoubtful: !line.isSure(SURE_SCORE) })), ...names];
  return findScores(lines, board, range);
}
