// Wordfeud's older iPhone client lists the two players over the count of tiles, in an order that is not known to be
// fixed. Its header tells of the last play, and begins with the opponent's name if that was theirs. So after
// the player's own play the scores stay unread. All of this rests on one picture.

import leven from 'leven';
import type { Scores } from '@/game/position';
import { isLikelyTotal, type ScoreRange } from '@/reading/numbers/score-range';
import { inOneRow } from '@/reading/numbers/text-line';
import type { Rect } from '@/utils/rect';
import type { ShownCount } from './read-count';
import { SURE_SCORE } from './read-scores';
import type { ReadLine, TextArea } from './text-area';

/** These are in the count's heights. The two rows lie within the first above it. */
const [TABLE_HEIGHT, MOST_MISALIGNED] = [5.5, 0.6];
/** Only this many heights of a sentence are read, since a whole one is too long for the network. */
const OPENING_LENGTH = 12;
const LEAST_NAME_LENGTH = 3;
/** This share of a name's letters may be misread. */
const MOST_WRONG = 0.25;

const lettersOf = ({ text }: ReadLine): string => text.replace(/[ :#]/g, '');

function opensWith(sentence: ReadLine, name: ReadLine): boolean {
  const letters = lettersOf(name);
  const errors = Math.min(
    ...[-1, 0, 1].map((more) => leven(lettersOf(sentence).slice(0, letters.length + more), letters)),
  );
  return letters.length >= LEAST_NAME_LENGTH && errors <= MOST_WRONG * letters.length;
}

export function readScoreTable(
  header: TextArea,
  footer: TextArea,
  { line: { rect }, caption }: ShownCount,
  range: ScoreRange,
): Scores | undefined {
  if (!caption || caption.rect.x >= rect.x || !inOneRow(caption.rect, rect)) return undefined;
  const columnAt = (edgeOf: (box: Rect) => number, foot: Rect): ReadLine[] =>
    footer
      .read(
        footer.where((box) => {
          const rise = (rect.y - box.y) / rect.height;
          const isAligned = Math.abs(edgeOf(box) - edgeOf(foot)) < MOST_MISALIGNED * rect.height;
          return isAligned && rise > 1 && rise < TABLE_HEIGHT && box.height > 0.75 * rect.height;
        }),
      )
      .sort((a, b) => a.rect.y - b.rect.y);
  const numbers = columnAt(({ x, width }) => x + width, rect);
  const names = columnAt(({ x }) => x, caption.rect);
  const isRow = ({ text, isSure, rect: place }: ReadLine, index: number): boolean =>
    /^\d+$/.test(text) && isSure(SURE_SCORE) && inOneRow(place, names[index].rect);
  if (numbers.length !== 2 || names.length !== 2 || !numbers.every(isRow)) return undefined;

  const openings = header.read(
    header
      .where(({ width, height }) => width > height)
      .map(({ box, isLight }) => ({
        isLight,
        box: { ...box, width: Math.min(box.width, OPENING_LENGTH * box.height) },
      })),
  );
  const [isUpperNamed, isLowerNamed] = names.map((name) => openings.some((opening) => opensWith(opening, name)));
  const [upper, lower] = numbers.map(({ text }) => Number(text));
  if (isUpperNamed === isLowerNamed || !isLikelyTotal(upper + lower, range)) return undefined;
  return isLowerNamed ? [upper, lower] : [lower, upper];
}
