import type { Reading } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { RACK_SIZE, tileSetFor } from '@/game/rules';
import { centreOf, gapBetween } from '@/utils/rect';
import { sum } from '@/utils/statistics';
import { agreedValue } from './game-facts';
import type { TextLine } from './text-line';

const LABEL = '(?:(?:letters?|tiles?) (?:left|remain(?:s|ing)?|(?:left )?in (?:the )?bag)|(?:left )?in (?:the )?bag)';
const LEADING_LABEL = `(?:${LABEL}|remaining (?:letters|tiles)|(?:tile )?bag)`;
const WITH_COUNT = new RegExp(`^(?:(\\d{1,3}|no) ?${LABEL}|${LEADING_LABEL} ?:? ?\\(?(\\d{1,3})\\)?)[.!]?$`, 'i');
const ALONE = new RegExp(`^${LEADING_LABEL}:?$`, 'i');
/** A count that stands apart from its label is within this many of the label's heights. */
const WIDEST_GAP = 1;

/** The bag holds this many tiles once both racks are dealt. */
export function fullBagOf({ rules, board }: Pick<Reading, 'rules' | 'board'>): number {
  return sum(Object.values(tileSetFor(rulesOf({ rules }), board.length))) - 2 * RACK_SIZE;
}

function countBeside(label: TextLine, lines: readonly TextLine[]): TextLine | undefined {
  const { x, y, width, height } = label.rect;
  const beside = lines.filter(({ text, rect }) => {
    const centre = centreOf(rect);
    const isInLine = (centre.x > x && centre.x < x + width) || (centre.y > y && centre.y < y + height);
    return /^\d+$/.test(text) && isInLine && gapBetween(rect, label.rect) < WIDEST_GAP * height;
  });
  return beside.length === 1 ? beside[0] : undefined;
}

/** Finds a number that its label calls the tiles left. That is the bag alone, without the opponent's rack. */
export function findTilesLeft(allLines: readonly TextLine[], fullBag: number): number | undefined {
  const lines = allLines.filter(({ isListed }) => !isListed);
  const counts = lines.flatMap((line) => {
    const [, before, after] = WITH_COUNT.exec(line.text) ?? [];
    const source = (before ?? after) ? line : ALONE.test(line.text) && countBeside(line, lines);
    if (!source) return [];
    // The word "no" counts as zero.
    return [source.isDoubtful ? undefined : Number(before ?? after ?? source.text) || 0];
  });
  const count = agreedValue(counts);
  return count !== undefined && count <= fullBag ? count : undefined;
}
