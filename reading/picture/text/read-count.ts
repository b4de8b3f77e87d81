// Finds the count of tiles left. A label that we know makes a very clear number the count, whatever the board says.
// Under any other caption, a number is the count only if the board bears it out. Crossplay's has no caption, and is
// known by its place.

import { RACK_SIZE } from '@/game/rules';
import { agreedValue } from '@/reading/numbers/game-facts';
import { inOneRow, unitOf } from '@/reading/numbers/text-line';
import { centreOf, gapBetween, type Rect } from '@/utils/rect';
import { isCountLabel } from './count-label';
import type { ReadLine, TextArea } from './text-area';

export interface ShownCount {
  readonly count: number;
  /** This is the line that holds the number, which may be the caption's too. */
  readonly line: ReadLine;
  readonly caption?: ReadLine;
}

export interface CountBounds {
  /** These are the counts that the board allows. */
  readonly expected: readonly number[];
  readonly fullBag: number;
}

interface Captioned extends ShownCount {
  readonly words: string;
}

/** These are in units. */
const CAPTION = { tallest: 0.8, narrowest: 0.9, widest: 6 };
const [TALLEST_NUMBER, MOST_OFF_CENTRE, ROW_REACH] = [0.7, 0.6, 5];
/** These are in a caption's heights. */
const [LEAST_CAPTION_LENGTH, WIDEST_GAP] = [1.8, 2];
/** A line as long as a label is read even on a shaded background. */
const LABEL_LENGTH = 5.5;
const NUMBER_HEIGHT = { least: 0.6, most: 2.5 };
/** A count that both a label and the board bear out needs little confidence. One against the board needs much. */
const SURE = { labelled: 0.3, unlabelled: 0.6, unexpected: 0.99 };

const NUMBER = /^#* ?(0|[1-9]\d{0,2}) ?#*$/;
const NUMBER_AND_WORDS = /^#* ?(?<digits>\d{1,3})(?<words>\D{3,}| .{6,})$/;
const WORDS_AND_NUMBER = /^(?<words>\D{3,})[ #](?<digits>\d{1,3})#?$/;
/** A caption in an unknown language has some length, and is no sentence. Nor does it speak of something else. */
const ANY_CAPTION = /^(?!.*(?:play|submit|point|pts|score|coin|move|turn|time))(?=.{6})\S+(?: \S+){0,2}$/;

const offCentre = (box: Rect, board: Rect): number => Math.abs(centreOf(box).x - centreOf(board).x) / unitOf(board);
export const isCentred = (box: Rect, board: Rect): boolean => offCentre(box, board) < MOST_OFF_CENTRE;

const mayBeCount = ({ width, height }: Rect, board: Rect): boolean =>
  height <= TALLEST_NUMBER * unitOf(board) && width < 3.5 * height;

function numbersAmong(lines: readonly ReadLine[]): ShownCount[] {
  return lines.flatMap((line) => {
    const digits = NUMBER.exec(line.text)?.[1];
    return digits && line.confidence >= SURE.labelled ? [{ count: Number(digits), line }] : [];
  });
}

/** A count stands right over or under its caption, or else in its row. */
function numberBeside(area: TextArea, { rect }: ReadLine, board: Rect): ShownCount | undefined {
  const isStacked = (box: Rect): boolean =>
    centreOf(box).x > rect.x &&
    centreOf(box).x < rect.x + rect.width &&
    gapBetween(box, rect) < WIDEST_GAP * rect.height;
  const isInRow = (box: Rect): boolean =>
    inOneRow(box, rect) &&
    gapBetween(box, rect) < (box.x > rect.x ? ROW_REACH * unitOf(board) : WIDEST_GAP * rect.height);
  const lines = area.where((box) => {
    const isSized = box.height >= NUMBER_HEIGHT.least * rect.height && box.height <= NUMBER_HEIGHT.most * rect.height;
    return isSized && mayBeCount(box, board) && gapBetween(box, rect) > -1 && (isStacked(box) || isInRow(box));
  });
  const numbers = numbersAmong(area.read(lines, true));
  // An icon or a shadow may pass for a digit, but not for a sure one.
  const sure = numbers.filter(({ line }) => line.isSure(SURE.unlabelled));
  return [sure, numbers].find(({ length }) => length === 1)?.[0];
}

function captionedBy(caption: ReadLine, area: TextArea, board: Rect): Captioned | undefined {
  const own = (NUMBER_AND_WORDS.exec(caption.text) ?? WORDS_AND_NUMBER.exec(caption.text))?.groups;
  const words = (own?.words ?? caption.text).trim();
  const [{ x, y, width }, middle] = [caption.rect, centreOf(board).x];
  // Above the board, names stand beside the scores, and only the middle is free of them.
  const mayBeUnknownLabel = ANY_CAPTION.test(words) && (y > board.y || (x < middle && x + width > middle));
  if (!mayBeUnknownLabel && !isCountLabel(words)) return undefined;
  const number = own ? { count: Number(own.digits), line: caption } : numberBeside(area, caption, board);
  return number && { ...number, caption, words };
}

function isBelieved({ count, line }: ShownCount, { expected, fullBag }: CountBounds, sureIfExpected: number): boolean {
  if (!expected.includes(count)) return count <= fullBag && line.isSure(SURE.unexpected);
  // The board confirms a clear reading as well as another framing would.
  return line.confidence >= SURE.unexpected || line.isSure(sureIfExpected);
}

/** A board that has lost or gained a play's tiles is off by no more than a rack. */
const isNearExpected = ({ count }: ShownCount, { expected }: CountBounds): boolean =>
  expected.some((other) => Math.abs(count - other) <= RACK_SIZE);

/** A misread board could agree with the wrong number, so no other that is near enough to be the count may differ. */
function borneOut(captioned: readonly ShownCount[], bounds: CountBounds): ShownCount | undefined {
  const hasNumberUnder = ({ line: { rect } }: ShownCount): boolean =>
    captioned.some(({ line }) => line.rect.y > rect.y + rect.height && gapBetween(line.rect, rect) < 2 * rect.height);
  // In a table, the upper rows are the scores.
  const rivals = captioned.filter(
    (shown) => isNearExpected(shown, bounds) && !hasNumberUnder(shown) && shown.line.isSure(SURE.unlabelled),
  );
  const count = agreedValue(rivals.map((shown) => shown.count));
  return count !== undefined && bounds.expected.includes(count) ? rivals[0] : undefined;
}

/** Searches the areas in turn, and stops at the first label that has a number. */
export function readCaptionedCount(
  areas: readonly TextArea[],
  board: Rect,
  bounds: CountBounds,
): ShownCount | undefined {
  const unit = unitOf(board);
  const mayBeCaption = ({ width, height }: Rect): boolean =>
    height <= CAPTION.tallest * unit &&
    width <= CAPTION.widest * unit &&
    width >= Math.max(CAPTION.narrowest * unit, LEAST_CAPTION_LENGTH * height);
  const unlabelled: ShownCount[] = [];
  for (const area of areas) {
    // Most labels are centred, so those are read first.
    for (const line of area.where(mayBeCaption).sort((a, b) => offCentre(a.box, board) - offCentre(b.box, board))) {
      const [caption] = area.read([line], line.box.width >= LABEL_LENGTH * line.box.height);
      const shown = caption && captionedBy(caption, area, board);
      if (shown && isCountLabel(shown.words)) return isBelieved(shown, bounds, SURE.labelled) ? shown : undefined;
      if (shown) unlabelled.push(shown);
    }
  }
  return borneOut(unlabelled, bounds);
}

/** Crossplay draws a bag in the middle of its header. What that shows once it is empty is not known. */
export function readCountInBag(header: TextArea, board: Rect, bounds: CountBounds): ShownCount | undefined {
  const lines = header.where((box) => mayBeCount(box, board) && isCentred(box, board));
  const fitting = numbersAmong(header.read(lines, true)).filter(
    (shown) =>
      (bounds.expected.includes(0) ? bounds.expected.includes(shown.count) : isNearExpected(shown, bounds)) &&
      isBelieved(shown, bounds, SURE.unlabelled),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}
