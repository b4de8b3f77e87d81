import { range } from '@/utils/statistics';
import { networks } from '../model/load-networks';
import type { Pyramid } from '../pyramid';
import { BLANK_VALUE, type InkLine, MARGIN, type Strip, stripOf } from './strip';
import { GAP, OTHER_SYMBOL, STEP_COUNT, STRIP_HEIGHT, STRIP_LENGTH, SYMBOLS } from './text-network';

export interface LineReading {
  /** It is written in the network's symbols. */
  readonly text: string;
  /** This is the chance that the weakest digit is right and that none was missed. */
  readonly confidence: number;
  /** Whether a digit was seen beyond the left and the right end of the line's box. */
  readonly overhangs: readonly boolean[];
}

/** Anything fainter is the gap between two glyphs, or noise. */
const LEAST_CONTRAST = 20;
/** Text stands on a plain background. One that varies by more than this share of the contrast is part of a drawing. */
const MOST_UNEVENNESS = 0.35;
/** This many blank steps are run before and after a line, since the answers at its ends depend on them. */
const EXTRA_STEPS = 4;
/** Each entry moves the box's left, top and bottom outwards, in heights of the line. */
const REFRAMINGS = [
  [0.06, 0.07, 0.05],
  [-0.04, -0.03, -0.04],
];
/** A digit is about this many heights wide. */
const DIGIT_WIDTH = 0.75;
const STEPS_IN_MARGIN = (MARGIN >> 1) - 1;
/** A digit that was missed would stand within this many steps of one that was read. */
const NUMBER_REACH = 11;
/** An O or an L in a later word is easily read as a digit. */
const DIGIT_IN_A_WORD = /(?<=[a-z] ?)\d(?=[a-oq-z][a-z])/g;
/** A symbol whose score is this far behind the best has no chance worth adding. */
const NEGLIGIBLE_LAG = 12;

/** This is what one step of the network says. */
interface Step {
  readonly symbol: string;
  readonly chance: number;
  readonly digitChance: number;
}

/** This is a symbol of the text, at the step that is surest of it. */
interface Mark {
  readonly symbol: string;
  readonly chance: number;
  readonly step: number;
}

const isDigit = (symbol = GAP): boolean => symbol >= '0' && symbol <= '9';

function stepAt(scores: Float32Array, start: number): Step {
  let best = 0;
  for (let choice = 1; choice < SYMBOLS.length; choice++)
    if (scores[start + choice] > scores[start + best]) best = choice;
  let [total, digits] = [0, 0];
  for (let choice = 0; choice < SYMBOLS.length; choice++) {
    const lag = scores[start + best] - scores[start + choice];
    if (lag > NEGLIGIBLE_LAG) continue;
    total += Math.exp(-lag);
    if (isDigit(SYMBOLS[choice])) digits += Math.exp(-lag);
  }
  return { symbol: SYMBOLS[best], chance: 1 / total, digitChance: digits / total };
}

/** Each run of steps that name one symbol is one symbol of the text. */
function marksOf(steps: readonly Step[]): Mark[] {
  const marks: Mark[] = [];
  for (const [step, { symbol, chance }] of steps.entries()) {
    if (symbol === GAP) continue;
    const last = steps[step - 1]?.symbol === symbol ? marks.pop() : undefined;
    marks.push(last && last.chance > chance ? last : { symbol, chance, step });
  }
  return marks;
}

function decode(steps: readonly Step[]): LineReading {
  const marks = marksOf(steps);
  const text = marks
    .map(({ symbol }) => symbol)
    .join('')
    .replace(DIGIT_IN_A_WORD, OTHER_SYMBOL);
  const digits = marks.filter((_, index) => isDigit(text[index]));
  const mayHideDigit = (index: number): boolean =>
    digits.some(({ step }) => Math.abs(step - index) <= NUMBER_REACH) &&
    ![index - 1, index, index + 1].some((near) => isDigit(steps[near]?.symbol));
  const confidence = Math.min(
    ...digits.map(({ chance }) => chance),
    ...steps.map(({ digitChance }, index) => (mayHideDigit(index) ? 1 - digitChance : 1)),
  );
  const overhangs = [steps.slice(0, STEPS_IN_MARGIN), steps.slice(-STEPS_IN_MARGIN)].map((end) =>
    end.some(({ symbol }) => isDigit(symbol)),
  );
  return { text: text.trim().replace(/ +/g, ' '), confidence, overhangs };
}

function readStrip({ values, length }: Strip): LineReading | undefined {
  if (length + 4 * EXTRA_STEPS > STRIP_LENGTH) return undefined;
  const network = networks().text;
  const { patches, scores } = network;
  const stepCount = (length - 2) >> 1;
  patches.fill(BLANK_VALUE).set(values, 2 * EXTRA_STEPS * STRIP_HEIGHT);
  network.run((stepCount + 2 * EXTRA_STEPS) / STEP_COUNT);
  // The outermost steps see only slivers of whatever stands beside the line.
  return decode(range(stepCount - 2, EXTRA_STEPS + 1).map((step) => stepAt(scores, step * SYMBOLS.length)));
}

/**
 * Gives nothing for a line that is too faint or too long to be one of ours. A line on an uneven background is taken
 * for part of a drawing, unless `isExpected` says that text belongs there.
 */
export function readLine(pyramid: Pyramid, line: InkLine, isExpected: boolean): LineReading | undefined {
  const strip = stripOf(pyramid, line);
  const isText =
    strip.contrast >= LEAST_CONTRAST && (isExpected || strip.unevenness <= MOST_UNEVENNESS * strip.contrast);
  return isText ? readStrip(strip) : undefined;
}

/** Gives a reading's confidence once it has been framed in other ways, which a misread digit seldom survives. */
export function confirmDigits(pyramid: Pyramid, line: InkLine, first: LineReading): number {
  const digitsOf = ({ text }: LineReading): string => text.match(/\d+/g)?.join() ?? '';
  const { y, height } = line.box;
  // Where the box has missed one digit it may have missed two.
  const [before, after] = first.overhangs.map((isOver) => (isOver ? DIGIT_WIDTH * height : 0));
  const [x, width] = [line.box.x - before, line.box.width + before + after];
  let { confidence } = first;
  for (const shifts of REFRAMINGS) {
    const [left, top, bottom] = shifts.map((shift) => shift * height);
    const box = { x: x - left, y: y - top, width: width + left, height: height + top + bottom };
    const other = readStrip(stripOf(pyramid, { ...line, box }));
    if (!other || digitsOf(other) !== digitsOf(first)) return 0;
    confidence = Math.min(confidence, other.confidence);
  }
  return confidence;
}
